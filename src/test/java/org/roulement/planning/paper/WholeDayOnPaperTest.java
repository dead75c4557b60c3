package org.roulement.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.person;
import static org.roulement.Units.written;
import static org.roulement.planning.paper.Wards.WEEK;
import static org.roulement.planning.paper.Wards.at;
import static org.roulement.planning.paper.Wards.job;
import static org.roulement.planning.paper.Wards.ward;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Pdf;

class WholeDayOnPaperTest {
    private static String text(String document, Unit unit, DateRange period) throws IOException {
        Pdf pdf = Units.FEATURES.documents().stream()
                .filter(each -> each.id().equals(document))
                .findFirst()
                .orElseThrow()
                .print(job(unit, period));
        try (PDDocument read = Loader.loadPDF(pdf.bytes())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("§");
            return stripper.getText(read).replaceAll("(?U)\\s+", " ");
        }
    }

    private static Unit sickOnCall() {
        return written(EntryEdits.publish(ward(), WEEK, Units.START), "2027-01-12", "M/MAL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "people", "day", "changes", "leave"})
    void halfADayOfSicknessIsOnlyAnAbsenceBeforeAndAfterItIsPublished(String document) throws IOException {
        Unit cured = written(EntryEdits.publish(sickOnCall(), WEEK, Units.START), "2027-01-12", "M");
        for (Unit unit : List.of(sickOnCall(), cured)) {
            assertThat(text(document, unit, WEEK)).contains("Ann").doesNotContain("MAL", "Sick");
        }
    }

    @Test
    void theLegendExplainsThePartsOfCellsWithTheTimesOfThePeriod() throws IOException {
        assertThat(text("wall", sickOnCall(), WEEK))
                .contains(
                        "Nurse",
                        "M/ABS",
                        "+AST",
                        "AST Standby 19:00–06:00",
                        "RH Weekly rest",
                        "ABS Absent",
                        "Split 08:00–12:00, 15:00–18:00",
                        "Night 00:00–08:00 (next day)")
                .doesNotContain("Evening", "07:30", "Not planned");
        assertThat(text("wall", ward(), days("2027-01-01", "2027-01-31")))
                .contains("Morning 07:00–14:00; from 19 January 2027: 07:30–14:30");
        assertThat(text("cycle", ward(), WEEK))
                .contains("+AST", "AST Standby", "TP Part time", "07:00–14:00; from 19 January")
                .doesNotContain("Evening");
    }

    @Test
    void aMonthGivesEachDayItsOwnTimes() throws IOException {
        Unit unit = EntryEdits.realTime(sickOnCall(), ANN, WEEK.first(), at("07:00", "15:10"));
        assertThat(text("people", unit, days("2027-01-11", "2027-01-19")))
                .contains(
                        "11 Morning 07:00–15:10",
                        "12 Morning 07:00–10:30 Absent 10:30–14:00 Standby 19:00–06:00 in place of: Morning + Standby",
                        "16 RH · Weekly rest Standby",
                        "18 Morning 07:00–14:00",
                        "19 Morning 07:30–14:30");
    }

    @Test
    void theDaySheetSaysWhomToCall() throws IOException {
        Unit unit = EntryEdits.onCall(sickOnCall(), ANN, WEEK.date(1), new Code("AST"), at("01:00", "03:00"));
        assertThat(text("day", unit, DateRange.of(WEEK.date(1))))
                .contains(
                        "M · Morning 07:00–14:00 Nurse Ann 07:00–10:30",
                        "AST · Standby 19:00–06:00 Nurse Ann 5501 · Called out 01:00–03:00",
                        "Ann (ABS 10:30–14:00)");
        assertThat(text("day", unit, DateRange.of(WEEK.date(4)))).contains("TP · Part time Nurse Ann");
    }

    @Test
    void changesTellOfJoinedCodesAndOfNewTimes() throws IOException {
        assertThat(text("changes", sickOnCall(), WEEK))
                .contains("Morning + Standby → Morning 07:00–10:30 / Absent 10:30–14:00 + Standby 19:00–06:00");
        assertThat(text("changes", written(sickOnCall(), "2027-01-15", "RH"), WEEK))
                .contains("TP · Part time → RH · Weekly rest");
        Unit before = EntryEdits.publish(alone(List.of("M 07:00 14:00"), "M - - - - - -"), WEEK, Units.START);
        Unit after = Edits.accepted(
                before,
                before.edit().shifts(List.of(Units.shift("M 08:00 15:00"))).build());
        assertThat(text("changes", after, WEEK)).contains("Mon 11 Jan: M 07:00–14:00 → M 08:00–15:00");
        assertThat(text("people", after, WEEK)).contains("in place of: M 07:00–14:00");
        assertThat(text("wall", after, WEEK)).contains("Changed since it was published");
    }

    @Test
    void aDayThatIsNotPlannedIsNoRest() throws IOException {
        Unit unit = written(ward().withPeople(person -> person.withSeat(null)), "2027-01-11", "/CA AST");
        assertThat(text("wall", unit, WEEK))
                .contains("Not planned yet", "/CA", "+AST")
                .doesNotContain("Rest");
        assertThat(text("people", unit, WEEK))
                .contains("11 Annual leave afternoon 12 Standby")
                .doesNotContain("Rest");
    }

    @Test
    void aLargeWardHasAPageForEachJobWithItsOwnLegendAndADayOnOnePage() throws IOException {
        Unit unit = ward().edit()
                .people(IntStream.range(0, 45)
                        .mapToObj(n -> person("p" + n, 1)
                                .withName("Marie-Antoinette Rochefort " + n)
                                .withJob(n % 9 < 5 ? "Nurse" : "Carer"))
                        .toList())
                .build();
        unit = PlanningEdits.write(unit, Map.of(new PersonDay(new PersonId("p8"), WEEK.first()), new Code("S")));
        assertThat(text("wall", unit, days("2027-01-01", "2027-01-31")).strip().split("§", 0))
                .satisfiesExactly(
                        page -> assertThat(page).contains("Nurse", "Standby").doesNotContain("Carer", "Evening"),
                        page -> assertThat(page).contains("Carer", "Evening").doesNotContain("Nurse"));
        assertThat(text("leave", unit, WEEK)).contains("Nurse", "Carer");
        assertThat(text("day", unit, DateRange.of(WEEK.first()))).contains("Page 1 of 1");
    }

    @Test
    void someoneWhoHasLeftIsNoLongerPrinted() throws IOException {
        Person gone = person("bob", 1)
                .withName("Robert")
                .withContract(Contract.FULL_TIME.withDates(new Validity(null, WEEK.first())));
        Unit unit = ward().edit().people(Lists.plus(ward().people(), gone)).build();
        assertThat(text("wall", unit, WEEK)).contains("Robert");
        for (String document : List.of("wall", "cycle", "leave")) {
            assertThat(text(document, unit, days("2028-01-03", "2028-01-09")))
                    .contains("Ann")
                    .doesNotContain("Robert");
        }
    }
}
