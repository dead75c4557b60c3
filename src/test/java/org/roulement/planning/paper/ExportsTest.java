package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.person;
import static org.roulement.Units.written;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.ExcelCsv;
import org.roulement.io.sheets.Table;

/** The calendars are read back by ical4j, which shares no code with what writes them. */
class ExportsTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");
    private static final List<String> NAMES = List.of("=1+1", "O'Neil; --", "Nguyễn", "李", "a,b\\n_x0041_");

    private static PrintJob job(Unit unit, DateRange period) {
        return Exports.job(ENGLISH, unit, period, null, Paper.A4);
    }

    private static List<Map<String, String>> events(Unit unit, DateRange period) throws Exception {
        return new CalendarBuilder()
                        .build(new ByteArrayInputStream(Calendars.write(job(unit, period), Instant.now())))
                        .getComponents(Component.VEVENT)
                        .stream()
                        .map(event -> event.getProperties().stream()
                                .collect(Collectors.toMap(
                                        property -> property.getName(), property -> property.getValue())))
                        .toList();
    }

    private static Unit named() {
        Unit unit = alone("M - - - - - -");
        return unit.edit()
                .people(NAMES.stream()
                        .map(name -> person("p" + NAMES.indexOf(name), 1).withName(name))
                        .toList())
                .build();
    }

    @ParameterizedTest
    @CsvSource({"2026-10-24, 20261024T190000Z, 20261025T060000Z", "2027-03-27, 20270327T200000Z, 20270328T050000Z"})
    void aNightWhenTheClocksChangeEndsAtSeven(LocalDate date, String start, String end) throws Exception {
        assertThat(events(alone("N N N N N N N"), DateRange.of(date)).get(0))
                .containsEntry("DTSTART", start)
                .containsEntry("DTEND", end);
    }

    @Test
    void aSecondCalendarUpdatesTheSameEvents() throws Exception {
        Unit unit = alone("M M - - - - -")
                .edit()
                .people(List.of(person("ann", 1), person("bob", 1)))
                .build();
        List<Map<String, String>> before = events(unit, WEEK);
        List<Map<String, String>> after = events(written(unit, "2027-01-11", "S -"), WEEK);
        assertThat(before.stream().map(event -> event.get("UID")))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .isEqualTo(after.stream().map(event -> event.get("UID")).toList());
        assertThat(after.subList(0, 2))
                .extracting(event -> event.get("STATUS") + " " + event.get("DTSTART"))
                .containsExactly("CONFIRMED 20270111T124500Z", "CANCELLED 20270112");
    }

    @Test
    void anyNameStaysTextInEveryFormat() throws Exception {
        assertThat(events(named(), WEEK).stream().map(event -> event.get("SUMMARY")))
                .isEqualTo(NAMES.stream().map(name -> name + " · M").toList());
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Workbooks.planning(job(named(), WEEK))))) {
            XSSFSheet sheet = book.getSheetAt(0);
            assertThat(IntStream.range(4, 9).mapToObj(row -> sheet.getRow(row).getCell(0)))
                    .allMatch(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(cell -> cell.getStringCellValue())
                    .isEqualTo(NAMES);
            assertThat(sheet.getPaneInformation().isFreezePane()
                            && sheet.getPrintSetup().getLandscape()
                            && sheet.getFitToPage())
                    .isTrue();
        }
        assertThat(new String(ExcelCsv.write(Table.planning(job(named(), WEEK)), Locale.FRANCE), UTF_8))
                .startsWith("\uFEFFPerson;11/01/2027;")
                .contains("\r\n'=1+1;M;;;;;;;7,5\r\n", "\"O'Neil; --\";M", "李;M");
    }

    @Test
    void payrollCountsRealTimesAndTheHoursAtNightAndOnSundays() {
        Unit unit = EntryEdits.realTime(
                alone("- - - - - N -"),
                ANN,
                LocalDate.parse("2027-02-06"),
                List.of(new TimeSlot(LocalTime.of(21, 0), LocalTime.of(8, 30))));
        Table table = Table.payroll(job(unit, days("2027-02-01", "2027-02-28")));
        Function<String, String> figure =
                head -> ((BigDecimal) table.rows().get(0).get(table.heads().indexOf(head))).toPlainString();
        // Four nights of 10 h, of which 9 are before 06:00 and 7 on the Sunday, and one that ran 1 h 30 over.
        assertThat(Stream.of("Hours worked", "Hours from 21:00 to 06:00", "Hours on Sundays and holidays")
                        .map(figure))
                .containsExactly("41.5", "36", "29.5");
    }
}
