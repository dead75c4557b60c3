package org.roulement.leave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Refusal;
import org.roulement.core.unit.Unit;
import org.roulement.importing.Import;
import org.roulement.importing.Kind;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.io.text.Words;

class WishesTest {
    private static final DateRange SUMMER = Units.days("2027-06-21", "2027-09-12");
    private static final DateRange JULY = Units.days("2027-07-05", "2027-07-25");
    private static final DateRange AUGUST = Units.days("2027-08-02", "2027-08-22");

    private static Unit ward() {
        Unit unit = Units.alone("M M M M M - -")
                .edit()
                .people(List.of(
                        Units.person("ann", 1).withName("=Ann"),
                        Units.person("bob", 1).withName("Sam"),
                        Units.person("cat", 1).withName("Sam")))
                .build();
        return Campaigns.put(unit, null, Campaigns.termsOf(unit, SUMMER));
    }

    @Test
    void grantingOneChoiceByHandRefusesTheOthersAndMovingOneKeepsItsRank() {
        Unit unit = Wish.added(ward(), Units.ANN, Absence.ANNUAL_LEAVE, List.of(JULY, AUGUST, SUMMER));
        Leave second = Leave.of(unit.leaveRequests().get(1));
        unit = new Leave(second.absence().withDates(AUGUST.widened(1)), Leave.Status.REQUESTED).filed(second, unit);
        assertThat(Wish.waiting(unit))
                .singleElement()
                .extracting(Wish::dates)
                .isEqualTo(List.of(JULY, AUGUST.widened(1), SUMMER));
        assertThat(Leave.allGranted(unit).absences()).extracting(Absence::dates).containsExactly(JULY);

        Leave moved = Leave.of(Wish.waiting(unit).get(0).choices().get(1));
        unit = moved.as(Leave.Status.GRANTED).filed(moved, unit);

        assertThat(unit.absences()).extracting(Absence::dates).containsExactly(AUGUST.widened(1));
        assertThat(unit.leaveRequests())
                .extracting(request -> request.why().cause())
                .containsExactly(Refusal.Cause.MANAGER, Refusal.Cause.OTHER_CHOICE);
    }

    @Test
    void changedChoicesReplaceTheWishThatWaits() {
        Unit unit = Wish.filed(ward(), Units.ANN, List.of(JULY, AUGUST)).orElseThrow();

        assertThat(Wish.filed(unit, Units.ANN, List.of(JULY, AUGUST))).isEmpty();
        assertThat(Wish.waiting(
                        Wish.filed(unit, Units.ANN, List.of(AUGUST, JULY)).orElseThrow()))
                .singleElement()
                .extracting(Wish::dates)
                .isEqualTo(List.of(AUGUST, JULY));
    }

    private static Import filledIn(Unit unit, Path folder, LocalDate... dates) throws IOException {
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        WishWorkbook.write(Words.of("fr"), unit, unit.campaigns().get(0), blank);
        Path file = folder.resolve("wishes.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(blank.toByteArray()));
                OutputStream out = Files.newOutputStream(file)) {
            assertThat(book.getSheetAt(0).getDataValidations())
                    .singleElement()
                    .extracting(check -> check.getValidationConstraint().getFormula1())
                    .isEqualTo("46559");
            assertThat(book.getSheetAt(0).getRow(4).getCell(0).getStringCellValue())
                    .isEqualTo("=Ann");
            IntStream.range(0, dates.length)
                    .forEach(column ->
                            book.getSheetAt(0).getRow(6).getCell(column + 1).setCellValue(dates[column]));
            book.write(out);
        }
        return Import.of(Units.ENGLISH, Kind.all(Units.FEATURES), unit, Spreadsheet.of(file), Map.of());
    }

    @Test
    void theWorkbookComesBackAsRequestsOnceAndTellsNamesakesApart(@TempDir Path folder) throws IOException {
        Unit unit = filledIn(ward(), folder, JULY.first(), JULY.last(), AUGUST.first(), AUGUST.last())
                .unit();

        assertThat(unit.absences()).isEmpty();
        assertThat(Wish.waiting(unit))
                .singleElement()
                .extracting(Wish::person, Wish::dates)
                .containsExactly(new PersonId("cat"), List.of(JULY, AUGUST));
        assertThat(filledIn(unit, folder, JULY.first(), JULY.last(), AUGUST.first(), AUGUST.last())
                        .unit())
                .isEqualTo(unit);
        assertThat(Units.ENGLISH.say(filledIn(unit, folder, JULY.first()).refusal()))
                .contains("C7", "both its first and its last day");
        assertThat(Units.ENGLISH.say(filledIn(unit, folder, JULY.first().minusYears(1), JULY.last())
                        .refusal()))
                .contains("B7", "not within a campaign");
    }

    @Test
    void ranksAndCampaignsAreCheckedAndNeedFormatTwo() {
        Unit plain = Units.alone("M M M M M - -");
        String request =
                "'leaveRequests': [{'person': 'ann', 'from': '2027-07-05', 'to': '2027-07-06', 'code': 'CA', 'wish': 1, 'choice': %d}]";

        assertThat(new String(Units.JSON.write(Units.with(plain, request.formatted(1))), UTF_8))
                .contains("\"format\": 2", "\"choice\": 1");
        assertThatThrownBy(() -> Units.with(plain, request.formatted(0)))
                .hasMessageContaining("leaveRequests[0].choice");
        assertThatThrownBy(
                        () -> Units.with(
                                plain,
                                "'campaigns': [{'from': '2027-07-01', 'to': '2027-07-31'}, {'from': '2027-07-31', 'to': '2027-08-31'}]"))
                .hasMessageContaining("campaign.overlaps");
    }
}
