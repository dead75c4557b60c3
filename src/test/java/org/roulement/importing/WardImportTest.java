package org.roulement.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.base.Validity;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.Reach;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.demo.Demo;
import org.roulement.io.pages.Paper;
import org.roulement.io.text.Words;
import org.roulement.planning.paper.Exports;
import org.roulement.planning.paper.Wards;

/**
 * Sheets as real wards keep them: dated changes, half days, kinds of rest and on-call. In these tables, "|" ends a row.
 */
class WardImportTest {
    private static final DateRange WEEK = Units.days("2027-06-07", "2027-06-13");
    private static final LocalDate MARCH = LocalDate.of(2027, 3, 1);
    private static final String DAYS =
            "Name;2027-06-07;2027-06-08;2027-06-09;2027-06-10;2027-06-11;2027-06-12;2027-06-13|";

    /** Odile works D, 09:00 to 16:00, from Monday to Friday. */
    private final Unit small = Units.fixture("small-ward");

    private final Unit named = Units.with(small, """
        'format': 2, 'rests': [{'code': 'RH', 'name': 'Weekly rest'}, {'code': 'TP', 'name': 'Part time'}],
        'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '08:00'}],
        'cycles': [{'name': 'c', 'weeks': ['D D+AST TP D D RH RH']}]""");

    private static Unit into(Unit unit, String table, String... answers) {
        return ImportTest.unit(ImportTest.read(unit, ImportTest.bytes(table), answers));
    }

    private static String refusal(Unit unit, String table) {
        return Units.ENGLISH.say(ImportTest.read(unit, ImportTest.bytes(table)).refusal());
    }

    private static String sheet(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/sheets", name + ".csv"));
    }

    private static String week(Unit unit) {
        Planning planning = Planning.of(unit, WEEK);
        return IntStream.range(0, 7)
                .mapToObj(day -> planning.day(0, day).label().value())
                .collect(joining(" "));
    }

    private static Person odile(Unit unit) {
        return unit.people().get(0);
    }

    private Unit withContract(String contract) {
        return Units.with(
                small,
                "'format': 2, 'people': [{'id': 'p1', 'name': 'Odile Varnet', 'cycle': 'c', 'line': 1, 'skills': ['ICU'], 'contract': {"
                        + contract + "}}]");
    }

    /** On the first of February, March, July and October. */
    private static String fractions(Unit unit) {
        return IntStream.of(2, 3, 7, 10)
                .mapToObj(month -> odile(unit)
                        .contract()
                        .on(LocalDate.of(2027, month, 1))
                        .fraction()
                        .toString())
                .collect(joining(" "));
    }

    @Test
    void aCycleEndsWhereItsUnrolledRowsBegin() throws IOException {
        Import read =
                ImportTest.read(Units.alone("M M M M M - -"), ImportTest.bytes(sheet("cycle-above-unrolled-rows")));
        assertThat(ImportTest.unit(read).cycles().get(1).days())
                .isEqualTo(Units.codes("M M - - M - - - - M M - M M - M - M M - -"));
        assertThat(read.notes().stream().map(Units.ENGLISH::say))
                .anyMatch(note -> note.startsWith("The cycle ends above cell B9"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "|Ann;D;D;;;D;;;;;D;D;;D;D|Bob;;;D;D;;D;D;D;D;;;D;; > 2",
                "|;D;D;;;D;;;;;D;D;;D;D > 2",
                "Nights|;L;M;M;J;V;S;D|Week 1;D;;;;;; > 2",
                "Total;1;1;1;1;1;1;1|3;D;;;;;;|4;;D;;;;; > 4",
                "|3;D;;;;;;;;D;Day;9h;16h > 3"
            })
    void onlyWhatIsAnotherTableEndsACycle(String below, int weeks) {
        assertThat(into(small, ";L;M;M;J;V;S;D|1;D;D;;;D;;|2;;;D;D;;D;D|" + below)
                        .cycles()
                        .get(1)
                        .weeks())
                .isEqualTo(weeks);
    }

    @Test
    void aCycleKeepsItsKindsOfRestAndItsOnCall() {
        String cycle = "L;M;M;J;V;S;D|d + ast;D;tp;;AST;RH+AST;Weekly rest";
        assertThat(into(named, cycle).cycles().get(1).days()).isEqualTo(Units.codes("D+AST D TP - -+AST RH+AST RH"));
        assertThat(into(
                                named.edit()
                                        .rests(List.of())
                                        .cycles(small.cycles())
                                        .build(),
                                cycle.replace("Weekly rest", "RH"))
                        .cycles()
                        .get(1)
                        .days())
                .isEqualTo(Units.codes("D+AST D - - -+AST -+AST -"));
        assertThat(into(named, "L;M;M;J;V;S;D|X+AST;X;;;;;", "CODE:x=D")
                        .cycles()
                        .get(1)
                        .days())
                .startsWith(new Code("D+AST"), new Code("D"));
        assertThat(ImportTest.asked(ImportTest.read(named, ImportTest.bytes("L;M;M;J;V;S;D|D/CA;D;;;;;"))))
                .containsExactly("cell A2 CODE");
    }

    @Test
    void aLegendGivesAKindOfOnCallAndNotAShift() {
        Unit unit = into(small, "L;M;M;J;V;S;D|D+AST;D;D;D;D;;||AST;Astreinte;18h;8h");
        assertThat(unit.shifts()).isEqualTo(small.shifts());
        assertThat(unit.onCallKinds())
                .extracting(OnCallKind::time)
                .containsExactly(named.onCallKinds().get(0).time());
        assertThat(unit.cycles().get(1).days()).startsWith(new Code("D+AST"));
    }

    @Test
    void aWardsWorkbookComesBackTheSame() {
        Unit demo = Demo.ward(Units.JSON, Units.ENGLISH, Units.START);
        Unit ward = demo.edit()
                .absences(
                        Lists.without(demo.absences(), absence -> absence.code().equals(Absence.SICKNESS)))
                .build();
        for (Exports.Format format : List.of(Exports.Format.WORKBOOK, Exports.Format.EXCEL_CSV)) {
            byte[] file = Wards.export(
                    format, Exports.job(Words.of("fr"), ward, DateRange.of(Demo.july(ward)), null, Paper.A4));
            assertThat(ImportTest.unit(ImportTest.read(ward, file)))
                    .as("%s", format)
                    .isEqualTo(ward);
        }
    }

    @Test
    void aDateBesideSomeoneWhoIsThereDatesTheChange() throws IOException {
        Unit changed = into(small, sheet("fraction-from-a-date"));
        assertThat(fractions(changed)).isEqualTo("1 0.8 0.8 0.8");
        assertThat(Reach.of(small, changed, MARCH.minusDays(1)).isEmpty()).isTrue();
        assertThat(into(changed, sheet("fraction-from-a-date"))).isEqualTo(changed);

        Unit moved = into(
                into(changed, "L;M;M;J;V;S;D|D;D;;D;D;;"),
                "Nom;Cycle;Compétences;À compter du|Odile Varnet;Cycle 2;ICU;2027-06-07");
        assertThat(week(moved)).isEqualTo("D D - D D - -");
        assertThat(odile(moved).holds("ICU", WEEK.first())).isTrue();
        assertThat(Reach.of(changed, moved, WEEK.first().minusDays(1)).isEmpty())
                .isTrue();
    }

    @Test
    void aNewcomersDateIsTheirFirstDayAndSoIsOneThatIsHeadedSo() {
        String list = "Name;Fraction;From|Zoé Frêne;0.8;2027-03-01";
        Unit joined = into(small, list);
        assertThat(joined.people().get(3).contract())
                .isEqualTo(new Contract(new BigDecimal("0.8"), null, null, new Validity(MARCH, null)));
        assertThat(into(joined, list)).isEqualTo(joined);
        assertThat(odile(into(small, "Nom;Date d’entrée|Odile Varnet;2027-03-01"))
                        .contract()
                        .dates()
                        .from())
                .isEqualTo(MARCH);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "; > 1 1 1 0.5",
                "100 %; > 1 1 1 0.5",
                "50 %; > 1 1 1 0.5",
                "60 %; > 1 1 1 0.6",
                "80 %;2027-03-01 > 1 0.8 0.8 0.5",
                "100 %;2027-10-01 > 1 1 1 1"
            })
    void aContractKeepsItsChangesAndItsDaysOff(String cells, String fractions) {
        Unit before = withContract(
                "'daysOff': ['WED'], 'changes': [{'from': '2027-05-01', 'daysOff': ['FRI']}, {'from': '2027-09-01', 'fraction': 0.5}]");
        Unit after = into(before, "Name;Fraction;From|Odile Varnet;" + cells);
        assertThat(fractions(after)).isEqualTo(fractions);
        assertThat(odile(after).contract().time().map(WorkingTime::daysOff).tidied())
                .isEqualTo(odile(before)
                        .contract()
                        .time()
                        .map(WorkingTime::daysOff)
                        .tidied());
    }

    @Test
    void anEndBesideADatedFractionIsAskedAbout() {
        String list = "Name;Fraction;From;To|Odile Varnet;80;2027-03-01;2027-08-31";
        assertThat(ImportTest.asked(ImportTest.read(small, ImportTest.bytes(list))))
                .containsExactly("cell D2 UNTIL");
        Unit forATime = into(small, list, "UNTIL:=fraction");
        assertThat(fractions(forATime)).isEqualTo("1 0.8 0.8 1");
        assertThat(odile(forATime).contract().dates()).isEqualTo(Validity.ALWAYS);
        Unit leaving = into(small, list, "UNTIL:=contract");
        assertThat(odile(leaving).contract().dates()).isEqualTo(new Validity(null, LocalDate.of(2027, 8, 31)));
        assertThat(refusal(leaving, "Name;Fraction;From|Odile Varnet;50;2027-10-01"))
                .startsWith("cell C2: Odile Varnet is not under contract");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Matricule;Nom;Grade;Téléphone",
                "Staff number;Name;Role;Phone",
                "N° de matricule;Agent;Emploi;Tél.",
                "Employee no.;Name;Job title;Mobile"
            })
    void aStaffNumberAJobAndAPhoneAreReadAndTheNumberFindsThemAgain(String headings) {
        Unit unit = into(small, headings + "|0042;Odile Varnet;Nurse;01 99 00 12 34|0043;Zoé Frêne;nurse;");
        assertThat(unit.people())
                .extracting(person ->
                        String.join(",", person.id().value(), person.staffNumber(), person.job(), person.phone()))
                .containsExactly("p1,0042,Nurse,01 99 00 12 34", "p2,,,", "101,,,", "0043,0043,Nurse,");
        assertThat(week(into(unit, "Matricule;Nom;Du;Motif|42.0;O. Dupont-Varnet;2027-06-08;CA")))
                .isEqualTo("D CA D D D - -");
    }

    @Test
    void aGradeIsStillASkillAndRepeatingItLosesNone() {
        Unit graded = into(small, "Nom;Grade;Compétences|Odile Varnet;IDE;ICU|Anne Martin;AS;");
        assertThat(graded.people()).extracting(Person::skills).startsWith(List.of("IDE", "ICU"), List.of("AS"));
        assertThat(into(graded, "Nom;Grade|Odile Varnet;IDE|Anne Martin;AS")).isEqualTo(graded);
    }

    @Test
    void anErasedIdIsNotGivenAgain() {
        Unit erased = Edits.accepted(small, TeamEdits.erase(small, new PersonId("101")));
        Unit after = into(erased, "Matricule;Nom|101;Zoé Frêne");
        assertThat(after.people().get(2))
                .extracting(person -> person.id().value(), Person::staffNumber)
                .containsExactly("p03", "101");
        assertThat(into(after, "Matricule;Nom|101;Zoé Frêne")).isEqualTo(after);
    }

    @Test
    void leaveWithTimesTakesThoseHoursAndTheMorningIsWorked() throws IOException {
        Unit away = into(small, sheet("half-day-leave"), "AS:=leave");
        assertThat(away.absences())
                .extracting(Absence::part)
                .containsExactly(new DayPart.Hours(new TimeSlot(LocalTime.of(13, 0), LocalTime.of(16, 0))));
        assertThat(Planning.of(away, WEEK).day(0, 0).work()).hasToString("09:00–13:00");
        assertThat(into(away, sheet("half-day-leave"), "AS:=leave")).isEqualTo(away);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Du;Demi-journée > 2027-06-07;matin > CA/D D D > 210",
                "Du;Au;Période > 2027-06-07;2027-06-08;Après-midi > D/CA D/CA D > 420",
                "From;Half day > 2027-06-07;AM > CA/D D D > 210",
                "From;Code > 2027-06-07 PM;CA > D/CA D D > 210",
                "Du;Motif > 7 juin 2027;RTT matin > RTT/D D D > 210",
                "Du;Au > 7 juin 2027 après-midi;9 juin 2027 (matin) > D/CA CA CA/D > 840",
                "Du;Moment;Au;Moment > 2027-06-07;matin;2027-06-08;matin > CA CA/D D > 630",
                "Date;Début;Fin > 2027-06-07;13h;16h > D/CA D D > 180",
                "From;To;Start time;End time > 2027-06-07;;11:00 am;12:00 pm > D/CA/D D D > 60",
                "Date;Heures > 2027-06-07;9h-10h30 > CA/D D D > 90",
                "Du;Au;Heures > 2027-06-07;2027-06-07;7:00 > CA D D > 420",
                "From;To > 2027-06-07T13:00:00;2027-06-08T12:00:00 > D/CA CA/D D > 360",
                "From;To > 2027-06-07 08:00;2027-06-08 18:00 > CA CA D > 840",
                "From;To > 2027-06-07 00:00;2027-06-08 23:59 > CA CA D > 840",
                "From;To > 46545.5416667;46545.6666667 > D/CA D D > 180",
                "Du;Au > 7 juin 2027 à 14h; > D/CA D D > 120"
            })
    void everyWayToWritePartOfADayIsRead(String headings, String cells, String days, int minutesAway) {
        Unit away = into(small, "Name;" + headings + "|Odile Varnet;" + cells, "AS:=leave");
        assertThat(week(away)).isEqualTo(days + " D D - -");
        assertThat(Planning.of(away, WEEK).worked(0))
                .isEqualTo(Duration.ofHours(35).minusMinutes(minutesAway));
    }

    @Test
    void theSmallHoursBelongToTheNightBefore() {
        Unit away = into(Units.alone("N N - - - - -"), "Name;From;To;Code|ann;2027-06-08 04:00;2027-06-08 07:00;MAL");
        assertThat(week(away)).isEqualTo("N/MAL N - - - - -");
    }

    @Test
    void besideMatinAmIsTheFrenchAfternoon() {
        assertThat(week(into(small, "Nom;Date;Demi-journée|Odile Varnet;2027-06-07;matin|Odile Varnet;2027-06-08;AM")))
                .startsWith("CA/D D/CA");
    }

    @Test
    void aWorkbookKeepsTheTimesOfItsDates() throws IOException {
        try (Workbook book = new HSSFWorkbook();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            Sheet sheet = book.createSheet();
            CellStyle moment = book.createCellStyle();
            moment.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy hh:mm"));
            Row headings = sheet.createRow(0);
            Row row = sheet.createRow(1);
            headings.createCell(0).setCellValue("Name");
            headings.createCell(1).setCellValue("From");
            row.createCell(0).setCellValue("Odile Varnet");
            row.createCell(1).setCellValue(WEEK.first().atTime(13, 0));
            row.getCell(1).setCellStyle(moment);
            book.write(out);
            assertThat(week(ImportTest.unit(ImportTest.read(small, out.toByteArray(), "AS:=leave"))))
                    .startsWith("D/CA D");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Name;From;Half day|Odile Varnet;2027-06-07;yes > cell C2: “yes” is no part of a day",
                "Name;From;Code|Odile Varnet;2027-06-07 25:00;CA > cell B2: “25:00” is no part of a day",
                "Name;From;To;Code|Odile Varnet;2027-06-07 16:00;2027-06-07 13:00;CA > cell C2: the end, 13:00, is before",
                DAYS + "Odile Varnet;D;D;D;D;D;/CA;- > cell G2: Odile Varnet has no shift on",
                DAYS + "Odile Varnet;CA+AST;D;D;D;D;-;- > cell B2: Odile Varnet"
            })
    void whatCannotBeIsRefusedAtItsCell(String table, String said) {
        assertThat(refusal(named, table)).startsWith(said);
    }

    @Test
    void aPlanningSaysOnlyWhatItHasWordsFor() {
        assertThat(into(named, DAYS + "Odile Varnet;D;D;;D;D;R;-")).isEqualTo(named);
        assertThat(week(into(named, DAYS + "Odile Varnet;d / ca;D;RH;D+AST;TP;AST;-")))
                .isEqualTo("D/CA D RH D+AST TP -+AST -");
        assertThat(week(into(small, DAYS + "Odile Varnet;D;D;TP;D;D;RH;RH"))).isEqualTo("D D - D D - -");
        assertThat(week(into(named, DAYS + "Odile Varnet;D/CA;RH;D+AST;RTT;;;", "AS:=leave")))
                .isEqualTo("D/CA D+AST TP RTT D RH RH");
    }

    @Test
    void aRestThatIsWrittenPlansItsDayAndABlankDoesNot() {
        Planning planning = Planning.of(into(small, DAYS + "Anne Martin;R;D;D;D;D;;"), WEEK);
        assertThat(List.of(planning.day(1, 0).status(), planning.day(1, 6).status()))
                .containsExactly(Day.Status.PLANNED, Day.Status.UNPLANNED);
    }

    @Test
    void thePlanningCsvComesBackTheSame() {
        Unit ward = Demo.ward(Units.JSON, Units.ENGLISH, Units.START);
        DateRange july = DateRange.of(Demo.july(ward));
        Unit edited = into(ward, "person;2027-07-16;2027-07-17;2027-07-18|p05;CA/S;-;RH+AST|p04;TP;RH+AST;RH");

        byte[] csv = Wards.planningCsv(edited, july);
        assertThat(new String(csv, UTF_8)).contains("CA/S,-,RH+AST", "TP,RH+AST,RH,", "J/CA");
        assertThat(ImportTest.unit(ImportTest.read(edited, csv))).isEqualTo(edited);
        for (Unit start : List.of(
                ward.edit().absences(List.of()).build(),
                ward.edit()
                        .absences(List.of())
                        .onCall(List.of())
                        .build()
                        .withPeople(person -> person.withSeats(Seats.NONE)))) {
            assertThat(Wards.planningCsv(ImportTest.unit(ImportTest.read(start, csv)), july))
                    .isEqualTo(csv);
        }
    }
}
