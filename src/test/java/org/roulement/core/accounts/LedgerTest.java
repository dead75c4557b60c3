package org.roulement.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.payroll.AccountWords;
import org.roulement.planning.PlanningFeature;
import org.roulement.planning.paper.Exports;

class LedgerTest {
    private static final DateRange YEAR = days("2027-01-01", "2027-12-31");
    private static final DateRange MARCH_WEEK = days("2027-03-08", "2027-03-14");
    private static final Unit OFFICE = alone(List.of("J 09:00 16:00"), "J J J J J - -");

    private static Ledger ledger(Unit unit) {
        return new Ledger(unit, unit.people().get(0), 2028);
    }

    private static Unit away(Unit unit, String code, String first, String last) {
        return Units.away(unit, new Absence(ANN, days(first, last), new Code(code)));
    }

    private static Unit contracted(Unit unit, String terms) {
        return with(unit, "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, " + terms + "}]");
    }

    @Test
    void leaveIsChargedLessRestDaysAndHolidaysAndEachDayIsShown() {
        Unit unit = away(alone("M M M - - M M"), "CA", "2027-07-12", "2027-07-18");
        assertThat(ledger(unit).total(Heading.LEAVE_TAKEN, YEAR)).isEqualTo(4);
        assertThat(ledger(unit).entries(List.of(Heading.LEAVE_TAKEN), YEAR))
                .extracting(entry -> AccountWords.why(ENGLISH, unit, entry).replace("Annual leave: ", ""))
                .containsExactly(
                        "counted",
                        "counted",
                        "a public holiday, not counted",
                        "a rest day, not counted",
                        "a rest day, not counted",
                        "counted",
                        "counted");
        assertThat(ledger(unit).balance(Account.LEAVE, YEAR.last())).isEqualTo(21);
    }

    @Test
    void ouvrablesAreMondayToSaturdayAndAWeekIsStillWorthAWeek() {
        Ledger ledger = ledger(away(
                with(OFFICE, "'accounts': {'leaveDays': 30, 'leaveCounting': 'ouvrables'}"),
                "CA",
                "2027-03-08",
                "2027-03-14"));
        assertThat(ledger.total(Heading.LEAVE_TAKEN, YEAR)).isEqualTo(6);
        assertThat(ledger.change(Account.HOURS, MARCH_WEEK)).isZero();
    }

    @Test
    void thirtyFiveHoursAWeekStayInBalanceFromTheOpeningOne() {
        Ledger ledger = ledger(
                away(contracted(OFFICE, "'opening': {'hours': -2.5, 'leave': 3}"), "MAL", "2027-03-08", "2027-03-14"));
        assertThat(ledger.balance(Account.HOURS, MARCH_WEEK.last())).isEqualTo(-150);
        assertThat(ledger.balance(Account.LEAVE, LocalDate.parse("2028-12-31")))
                .as("carried from year to year")
                .isEqualTo(3 + 25 + 25);
    }

    @Test
    void anEightyPerCentContractIsProRata() {
        Ledger ledger = ledger(away(
                contracted(alone(List.of("J 09:00 16:00"), "J J J J - - -"), "'contract': {'fraction': 0.8}"),
                "CA",
                "2027-03-08",
                "2027-03-14"));
        assertThat(Math.round(ledger.total(Heading.DUE, MARCH_WEEK))).isEqualTo(28 * 60);
        assertThat(Math.round(ledger.total(Heading.CREDITED, MARCH_WEEK))).isEqualTo(28 * 60);
        assertThat(List.of(ledger.total(Heading.LEAVE_EARNED, YEAR), ledger.total(Heading.LEAVE_TAKEN, YEAR)))
                .containsExactly(20.0, 4.0);
    }

    @Test
    void aYearOf1607HoursIsThatPlusItsLeave() {
        assertThat(Math.round(ledger(contracted(OFFICE, "'contract': {'yearHours': 1607}"))
                                .total(Heading.DUE, days("2028-01-01", "2028-12-31"))
                        / 60))
                .isEqualTo(1_607 + 25 * 7);
    }

    @Test
    void anAbsenceIsWorthAFifthOrWhatWasPlannedAndNoLessThanItsShareOfTheCycle() {
        // Five shifts make 42 h, of which the contract asks for five sixths.
        Unit unit = away(alone("L - M M M M -"), "MAL", "2027-03-08", "2027-03-09");
        assertThat(ledger(unit).total(Heading.CREDITED, YEAR)).isEqualTo(10 * 60);
        assertThat(ledger(with(unit, "'accounts': {'noDebt': false}")).total(Heading.CREDITED, YEAR))
                .isEqualTo(7 * 60);
        assertThat(ledger(with(unit, "'accounts': {'absenceWorth': 'planned'}")).total(Heading.CREDITED, YEAR))
                .isEqualTo(12 * 60);
    }

    @Test
    void aHolidayWorkedIsOwedUntilItIsTaken() {
        Unit unit = written(alone("- - - - - - -"), "2027-03-27", "N N N");
        Ledger ledger = ledger(unit);
        assertThat(Stream.of(Heading.WORKED, Heading.NIGHTS, Heading.SUNDAYS, Heading.HOLIDAYS_WORKED)
                        .map(heading -> ledger.total(heading, YEAR)))
                .containsExactly(29.0 * 60, 3.0, 1.0, 1.0);
        assertThat(ledger.balance(Account.HOLIDAYS, YEAR.last())).isEqualTo(1);
        assertThat(ledger(written(written(unit, "2027-04-06", "M"), "2027-04-06", "RF"))
                        .balance(Account.HOLIDAYS, YEAR.last()))
                .isZero();
    }

    @Test
    void aKindOfTheUnitsOwnHasItsWorthItsAccountAndItsPrivacy() throws IOException {
        Unit unit = away(
                with(
                        OFFICE,
                        "'accounts': {'rttDays': 10}, 'absenceKinds': [{'code': 'ENF', 'name': 'Sick child', 'worth': 'nothing', 'account': 'rtt'}]"),
                "ENF",
                "2027-03-08",
                "2027-03-09");
        assertThat(ledger(unit).balance(Account.RTT, YEAR.last())).isEqualTo(8);
        assertThat(ledger(unit).change(Account.HOURS, MARCH_WEEK)).isEqualTo(-14 * 60);
        try (PDDocument wall = Loader.loadPDF(PlanningFeature.WALL
                .print(Exports.job(ENGLISH, unit, MARCH_WEEK, null, Paper.A4))
                .bytes())) {
            assertThat(new PDFTextStripper().getText(wall)).contains("ABS").doesNotContain("ENF", "Sick child");
        }
    }

    @ParameterizedTest
    @CsvSource({"2027-03-09, 25", "2027-03-10, 26", "2027-03-14, 26", "2027-03-15, 27"})
    void leaveOutOfSeasonEarnsExtraDays(String last, double earned) {
        assertThat(ledger(away(lawful(OFFICE), "CA", "2027-03-08", last)).total(Heading.LEAVE_EARNED, YEAR))
                .isEqualTo(earned);
    }

    @Test
    void threePeriodsOfFiveDaysEarnOne() {
        Unit twice = away(away(lawful(OFFICE), "CA", "2027-06-07", "2027-06-27"), "CA", "2027-08-02", "2027-08-06");
        assertThat(ledger(away(twice, "CA", "2027-09-06", "2027-09-09")).total(Heading.LEAVE_EARNED, YEAR))
                .isEqualTo(25);
        assertThat(ledger(away(twice, "CA", "2027-09-06", "2027-09-10")).total(Heading.LEAVE_EARNED, YEAR))
                .isEqualTo(26);
    }

    @Test
    void aShortContractEarnsAndOwesOnlyItsOwnDays() {
        Ledger ledger = ledger(contracted(OFFICE, "'contract': {'from': '2027-09-01', 'to': '2027-10-31'}"));
        assertThat(ledger.total(Heading.LEAVE_EARNED, YEAR)).isEqualTo(4);
        assertThat(ledger.total(Heading.DUE, YEAR))
                .isEqualTo(43 * 7 * 60)
                .isEqualTo(ledger.total(Heading.WORKED, YEAR));
    }
}
