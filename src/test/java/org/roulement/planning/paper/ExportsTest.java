package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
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

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.sheets.Table;
import org.roulement.payroll.PayrollTable;

class ExportsTest {

    private static final List<String> NAMES = List.of("=1+1", "O'Neil; --", "Nguyễn", "李", "a,b\\n_x0041_");

    private static Unit named() {
        Unit unit = alone("M - - - - - -");
        return unit.edit()
                .people(NAMES.stream()
                        .map(name -> person("p" + NAMES.indexOf(name), 1).withName(name))
                        .toList())
                .build();
    }

    @Test
    void anyNameStaysTextInEveryFormat() throws Exception {
        assertThat(CalendarsTest.events(named(), WEEK).stream().map(event -> event.get("SUMMARY")))
                .isEqualTo(NAMES.stream().map(name -> name + " · M").toList());
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Wards.export(Exports.Format.WORKBOOK, job(named(), WEEK))))) {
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
        assertThat(new String(Wards.export(Exports.Format.EXCEL_CSV, job(named(), WEEK)), UTF_8))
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
        Table table = PayrollTable.of(job(unit, days("2027-02-01", "2027-02-28")));
        Function<String, String> figure = head ->
                ((BigDecimal) table.rows().iterator().next().get(table.heads().indexOf(head))).toPlainString();
        // Four nights of 10 h, of which 9 are before 06:00 and 7 on the Sunday, and one that ran 1 h 30 over.
        assertThat(Stream.of("Hours worked", "Hours from 21:00 to 06:00", "Hours on Sundays and holidays")
                        .map(figure))
                .containsExactly("41.5", "36", "29.5");
    }

    @Test
    void spreadsheetsHoldTheWholeDayAndStartNoCellLikeAFormula() throws Exception {
        Unit unit = written(written(ward(), "2027-01-11", "M/MAL"), "2027-01-17", "AST");
        assertThat(new String(Wards.export(Exports.Format.EXCEL_CSV, job(unit, WEEK)), UTF_8))
                .endsWith(";Hours;Job\r\nAnn;M/MAL;M+AST;C;N;TP;RH+AST;AST;25,5;Nurse\r\n");
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Wards.export(Exports.Format.WORKBOOK, job(unit, WEEK))))) {
            List<String> rows = new ArrayList<>();
            book.getSheetAt(0).forEach(row -> {
                StringBuilder text = new StringBuilder();
                row.forEach(cell -> text.append(
                        cell.getCellType() == CellType.STRING
                                ? cell.getStringCellValue().strip() + " "
                                : ""));
                rows.add(text.toString().strip());
            });
            assertThat(rows.subList(4, rows.size()))
                    .containsExactly(
                            "Nurse",
                            "Ann M/ABS M+AST C N TP RH+AST AST",
                            "M Morning 07:00–14:00",
                            "C Split 08:00–12:00, 15:00–18:00",
                            "N Night 00:00–08:00 (next\u00a0day)",
                            "RH Weekly rest",
                            "TP Part time",
                            "AST Standby 19:00–06:00",
                            "ABS Absent");
        }
    }

    @Test
    void payrollKeepsItsColumnsAndTheNewOnesFollow() {
        Unit unit = EntryEdits.onCall(
                written(ward(), "2027-01-11", "M/CA"), ANN, WEEK.date(1), new Code("AST"), at("01:00", "03:00"));
        Table table = PayrollTable.of(job(unit, WEEK));
        assertThat(String.join(",", table.heads()))
                .startsWith(
                        "Month,Id,Person,Working fraction,Hours due,Hours worked,Hours counted for absences,Balance of hours,"
                                + "Hours from 21:00 to 06:00,Hours on Sundays and holidays,Nights worked,Sundays worked,Public holidays worked,"
                                + "Leave taken,CA, calendar days,MAL, calendar days,RTT, calendar days,RF, calendar days"
                                + ",Staff number,On-call hours,Hours called out,Leave left,Overtime hours,Overtime hours (day),");
        // Two waits of 11 h, one call, and half a day of the 25 days of leave.
        assertThat(table.rows().iterator().next().stream().map(Object::toString))
                .containsSequence("007", "22", "2", "24.5");
    }
}
