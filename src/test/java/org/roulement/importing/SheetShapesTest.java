package org.roulement.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.importing.ImportTest.asked;
import static org.roulement.importing.ImportTest.bytes;
import static org.roulement.importing.ImportTest.unit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;

/** Small sheets in the layouts that real ones have. In these tables, "|" ends a row. */
class SheetShapesTest {
    static final Unit WARD = Units.with(
            Unit.empty("Ward", Units.START),
            "'shifts': [{'code': 'M', 'name': 'Matin', 'start': '07:00', 'end': '14:00'}, {'code': 'S', 'name': 'Soir', 'start': '14:00', 'end': '21:00'}]");

    private static Import file(String name, String... answers) throws IOException {
        return ImportTest.read(WARD, Files.readAllBytes(Path.of("src/test/resources/sheets", name + ".csv")), answers);
    }

    private static Import read(String table, String... answers) {
        return ImportTest.read(WARD, bytes(table), answers);
    }

    /** Each person, with their days from the first that the sheet gives to the last. */
    static String days(Import read, String first, String last) {
        Unit unit = unit(read);
        DateRange period = Units.days(first, last);
        assertThat(unit.deviations()).allMatch(deviation -> period.contains(deviation.date()));
        return IntStream.range(0, unit.people().size())
                .mapToObj(rank -> unit.people().get(rank).name() + ": " + Units.row(unit, rank, period))
                .collect(joining("|"));
    }

    private static String inTurn(int length) {
        return "Odile Varnet: " + "M M S - - ".repeat(7).substring(0, 2 * length - 1) + "|Basile Crouzet: "
                + "- - M S S ".repeat(7).substring(0, 2 * length - 1);
    }

    @ParameterizedTest
    @CsvSource({
        "headings-repeated-at-foot, , 2027-06-01, 2027-06-30",
        "weekday-and-number-headings, , 2027-06-01, 2027-06-30",
        "lead-in-days, 2027-01, 2026-12-29, 2027-01-31",
        "one-row-per-day, , 2027-06-21, 2027-06-27"
    })
    void theSameDaysComeOutOfEachLayout(String name, String month, String first, String last) throws IOException {
        assertThat(days(file(name, "MONTH:=" + (month == null ? "" : month)), first, last))
                .isEqualTo(inTurn(Units.days(first, last).length()));
    }

    @Test
    void aCycleOfFiveDaysHasItsWeekendsOff() throws IOException {
        assertThat(unit(file("five-day-cycle")).cycles().get(0).days())
                .isEqualTo(Units.codes("M M S - S - - S - M M M - -"));
    }

    @Test
    void anOldYearBelowIsAskedAboutAndCanBeLeftOut() throws IOException {
        assertThat(asked(file("old-year-block-below", "MONTH:=2027-06")))
                .containsExactly("cell B2 MONTH", "cell B12 MONTH");
        assertThat(unit(file("old-year-block-below", "MONTH:=2027-06", "MONTH:b12=skip"))
                        .absences())
                .extracting(Absence::dates)
                .containsExactly(Units.days("2027-06-07", "2027-06-11"), Units.days("2027-06-21", "2027-06-25"));
    }

    @Test
    void shiftsAreKnownByTheirTimes() throws IOException {
        assertThat(days(file("start-and-end-columns"), "2027-06-21", "2027-06-22"))
                .isEqualTo("Odile Varnet: M S|Basile Crouzet: S M");
    }

    @Test
    void namesInTheCellsArePeople() throws IOException {
        assertThat(days(file("names-in-cells", "CODE:garde=20:00-08:00"), "2027-06-14", "2027-06-22")
                        .replace("GARDE", "G"))
                .isEqualTo("Odile: G - - G - - G - -|Basile: - G - - G - - G -|Maud: - - G - - G - - G");
    }

    @Test
    void aLongLabelIsTheShiftThatHasItsTimes() throws IOException {
        assertThat(days(
                        file("long-label-as-code", "CODE:matin avec le dr quillec=07:00-14:00"),
                        "2027-06-21",
                        "2027-06-27"))
                .isEqualTo("Odile Varnet: M M M - - M M|Basile Crouzet: - - M M M - -");
    }

    @Test
    void namesLikeTotalsArePeople() throws IOException {
        assertThat(unit(file("name-like-a-total")).people()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Name;2027-06-07;2027-06-08;2027-06-09|Ann;M;M;M|Bob;S;-;S > Ann: M M M|Bob: S - S",
                "Nom;Semaine;Jour;Début;Fin|Ann;S23;lundi;7h;14h|Ann;S23;mardi;14h;21h|Bob;S23;mercredi;7h;14h|Bob;S24;mardi;; > Ann: M S -|Bob: - - M",
                "Name;2027-06-07;2027-06-08;2027-06-09|Ann;7:00-10:00;;14:00-21:00|Ann;10:00-14:00;;|Bob;;07:00-14:00; > Ann: M - S|Bob: - M -",
                "Date;Matin;Soir|2027-06-07;Ann, Bob, Cléo;|2027-06-08;Ann, Bob;|2027-06-09;;Bob, Cléo > Ann: M M -|Bob: M M S|Cléo: M - S",
                "Name;2027-06-05;2027-06-06;2027-06-07;08-Jun;09-Jun|Ann;;;M;S;M > Ann: M S M",
                "Week;Matin;Soir|31/05 - 06/06;Bob;Ann|07/06 - 08/06;Ann;Bob|09/06 - 15/06;Bob;Ann > Bob: S S M|Ann: M M S",
                "Staff - Name;Work - Date;Clock start;Planned start;Planned end|Ann;2027-06-07;06:52;2027-06-07 07:00;2027-06-07 14:00|Ann;2027-06-08;14:03;2027-06-08 14:00;2027-06-08 21:00|Bob;2027-06-09;07:00;2027-06-09 07:00;2027-06-09 14:00 > Ann: M S -|Bob: - - M",
                "June 2027;Mon;Tue;Wed;Thu;Fri|;7;8;9;10;11|Matin;Ann;Bob;Ann;Bob;Ann|Soir;Bob;Ann;;Ann;Bob||Count;Ann;Bob;Total > Ann: M S M|Bob: S M -",
                "Ward B2, June 2027|;1;2;3;4;5;6;7;8;9|Ann;;;;;;;M;S;M > Ann: M S M",
                "Week of 07/06/2027|;Mon;Tue;Wed;Thu;Fri|Ann;M;S;M;;|Bob;S;M;S;; > Ann: M S M|Bob: S M S",
                "Date;2027-06-07;;;;;;;|;7h;8h;9h;10h;11h;12h;13h;14h|Ann;1;1;1;1;1;1;1;|Bob;CA;;;;;;;|All;1;2;2;2;1;1;1;0 > Ann: M - -|Bob: CA - -"
            })
    void otherLayoutsAreRead(String table, String days) {
        Unit unit = unit(read(table, "MONTH:=2027"));
        assertThat(IntStream.range(0, unit.people().size())
                        .mapToObj(rank -> unit.people().get(rank).name() + ": "
                                + Units.row(unit, rank, Units.days("2027-06-07", "2027-06-09")))
                        .collect(joining("|")))
                .isEqualTo(days);
    }

    @Test
    void calendarWeeksAreNoCycleUnlessSheSaysSo() {
        String table = "Week;Mon;Tue;Wed;Thu;Fri;Sat;Sun|52;M;;;;;;|1;;S;;;;;|2;;;M;;;;";
        assertThat(asked(read(table))).containsExactly("cell A1 AS");
        assertThat(unit(read(table, "AS:=cycle")).cycles().get(0).days()).hasSize(21);
        assertThat(unit(read(table, "AS:=planning", "MONTH:=2027", "PERSON:a2=Ann"))
                        .deviations())
                .extracting(deviation -> deviation.date().toString())
                .containsExactly("2027-12-27", "2028-01-04", "2028-01-12");
    }

    @Test
    void oneAnswerSettlesATwelveHourClock() {
        String table = "Name;2027-06-07;2027-06-08;2027-06-09;2027-06-10|Ann;7:00-2:00;2:00-9:00;9:00-5:00;5:00-9:00";
        assertThat(asked(read(table))).containsExactly("cell B2 CLOCK");
        assertThat(days(read(table, "CLOCK:=day"), "2027-06-07", "2027-06-10")).isEqualTo("Ann: M S 9-17 17-21");
        assertThat(asked(read(table, "CLOCK:=ask"))).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Name;Mon 2027-06-07;Tue 2027-06-08;Fri 2027-06-09|Ann;M;S;M > not the weekday",
                "Rota 2026|Name;2027-06-07;2027-06-08;2027-06-09|Ann;M;S;M > The title in A1",
                "Name;2027-06-07;2027-06-08;2027-06-09|Ann;M;S;M|Bob;S;M;M|Total M;1;1;1 > The total in D4 is 1",
                "Name;2027-06-07;2027-06-08;2027-06-09|Ann;M;S;M||Name;2027-06-09;2027-06-10;2027-06-11|Ann;S;S;M > which it would replace",
                "Name;2027-06-07;2027-06-08;2027-06-09;06-1O;2027-06-11|Ann;M;S;M;S;M > under no day",
                "Juin 2027|Nom;25;26;27;28;29;30;31|Ann;M;M;M;S;S;S;M > which that month lacks"
            })
    void aReadingThatFailsACheckIsAQuestion(String table, String doubt) {
        Import read = read(table);
        assertThat(read.unit()).isNull();
        assertThat(read.questions())
                .extracting(question -> Units.ENGLISH.say(question.text()))
                .anyMatch(text -> text.contains(doubt));
    }

    @Test
    void datesThatAreOutOfOrderAreNotTakenForACycle() {
        assertThat(asked(read("Nom;Mo 14;Di 01;Mi 23;Do 03;Fr 18;Sa 05;So 27|Ann;M;S;M;M;S;-;-")))
                .containsExactly("cell A1 AS");
    }

    @Test
    void aNameIsOnePersonInWideLettersOrOverTwoLines() {
        String table =
                "Name;Date;Shift|Odile Varnet;2027-06-07;M|Ｏｄｉｌｅ Varnet;2027-06-08;S|\"Odile\nVarnet\";2027-06-09;M";
        assertThat(days(read(table), "2027-06-07", "2027-06-09")).isEqualTo("Odile Varnet: M S M");
    }

    @Test
    void wishesKeepTheirRanksWhereverTheirColumnsAreMoved() {
        Unit team = Units.with(WARD, "'people': [{'id': 'a', 'name': 'Ann'}]");
        Unit tidy = unit(
                ImportTest.read(
                        team,
                        bytes(
                                "Name;Choice 1, from;Choice 1, to;Choice 2, from;Choice 2, to|Ann;2027-07-05;2027-07-25;2027-08-02;2027-08-22")));
        Unit moved = unit(
                ImportTest.read(
                        team,
                        bytes(
                                "Choice 2, to;Choice 2, from;Choice 1, to;Name;Choice 1, from|2027-08-22;2027-08-02;2027-07-25;Ann;2027-07-05")));
        assertThat(moved.leaveRequests()).hasSize(2).isEqualTo(tidy.leaveRequests());
    }

    @Test
    void aFewHoursOfLeaveAreNotTakenForTheDay() {
        assertThat(asked(read("Name;2027-06-07;2027-06-08;2027-06-09|Ann;CA 10h-12h;CA 8h-16h;M")))
                .containsExactly("cell B2 CODE");
    }

    @Test
    void aWholeRowAndAWholeColumnWillDo() {
        assertThat(days(
                        read(
                                "x;one;two;three;four|Ann;M;S;M;|Bob;S;S;-;M",
                                "DAYS:=1:1",
                                "NAMES:=A:A",
                                "FROM:=2027-06-07"),
                        "2027-06-07",
                        "2027-06-10"))
                .isEqualTo("Ann: M S M -|Bob: S S - M");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "2027-06-07;2027-06-08;2027-06-09|Ann;M;S;M|Bob;S;S;- > A1:C1 > A2:A3 > B2:D3",
                "Name;;2027-06-07;2027-06-08;2027-06-09|Ann;M;S;M|Bob;S;S;- > C1:E1 > A2:A3 > B2:D3",
                "2027-06-07;Ann;Bob|2027-06-08;M;S|2027-06-09;S;S|;M;- > A1:A3 > B1:C1 > B2:C4"
            })
    void pointingLinesUpHeadingsThatAreOneCellOut(String table, String days, String names, String shifts) {
        assertThat(days(
                        read(table, "DAYS:=" + days, "NAMES:=" + names, "SHIFTS:=" + shifts),
                        "2027-06-07",
                        "2027-06-09"))
                .isEqualTo("Ann: M S M|Bob: S S -");
    }

    @Test
    void pointingBringsInASheetThatSaysNothing() {
        String table = "x;one;two;three;y|q;M;S;M;Ann|r;S;S;-;Bob|s;M;M;M;Cover";
        assertThat(read(table).unit()).isNull();
        assertThat(days(
                        read(table, "DAYS:=B1:D1", "NAMES:=E2:E4", "SKIP:=4:4", "FROM:=2027-06-07"),
                        "2027-06-07",
                        "2027-06-09"))
                .isEqualTo("Ann: M S M|Bob: S S -");
    }
}
