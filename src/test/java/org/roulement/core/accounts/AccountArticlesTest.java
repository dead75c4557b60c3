package org.roulement.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.JSON;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.Recount;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.FirstYear;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.sheets.Table;
import org.roulement.io.text.ReadyKind;
import org.roulement.payroll.AccountWords;

/** The articles of law that the accounts follow, overtime, and what the manager enters. */
class AccountArticlesTest {
    private static final DateRange YEAR = days("2027-01-01", "2027-12-31");
    private static final Unit OFFICE = lawful(alone(List.of("J 09:00 16:00", "N 21:00 07:00"), "J J J J J - -"));
    private static final Unit LONG_DAYS =
            lawful(alone("L - L - L - -")).edit().holidays(null).build();

    private static Ledger ledger(Unit unit) {
        return new Ledger(unit, unit.people().get(0), 2030);
    }

    private static double left(Unit unit, Account account, String date) {
        return Table.amount(ledger(unit).figure(account, LocalDate.parse(date))).doubleValue();
    }

    private static Unit away(Unit unit, String code, String first, String last) {
        return Units.away(unit, new Absence(ANN, days(first, last), new Code(code)));
    }

    private static Unit entered(Unit unit, String date, Account account, Correction.Kind kind, double amount) {
        return Edits.accepted(
                unit,
                AccountEdits.put(
                        unit,
                        null,
                        new Correction(
                                ANN, LocalDate.parse(date), account, kind, BigDecimal.valueOf(amount), "Agreed")));
    }

    private static List<String> month(Unit unit, String month, String... keys) {
        Map<String, BigDecimal> figures =
                new Payroll(unit, unit.people().get(0), 2030).figures(DateRange.of(YearMonth.parse(month)));
        return Arrays.stream(keys).map(key -> figures.get(key).toPlainString()).toList();
    }

    private static List<String> alerts(Unit unit, String month) {
        return AccountAlert.of(unit, DateRange.of(YearMonth.parse(month))).stream()
                .map(alert -> AccountWords.alert(ENGLISH, unit, alert))
                .toList();
    }

    @Test
    void onLongDaysFiveWeeksAreTheYearsLeaveAndFourWeeksSickAreTheHoursDue() {
        Ledger leave = ledger(away(LONG_DAYS, "CA", "2027-07-05", "2027-08-08"));
        assertThat(List.of(leave.balance(Account.LEAVE, YEAR.last()), leave.total(Heading.CREDITED, YEAR) / 60).stream()
                        .map(Math::round))
                .containsExactly(0L, 175L);
        assertThat(month(away(LONG_DAYS, "MAL", "2027-07-05", "2027-08-01"), "2027-07", "credited"))
                .containsExactly("140");
    }

    @Test
    void aWeekInOuvrablesRunsFromTheFirstDayOfWorkToTheEveOfTheReturn() {
        Unit unit = with(OFFICE, "'accounts': {'leaveCounting': 'ouvrables', 'leaveDays': 30}");
        Unit week = away(unit, "CA", "2027-06-05", "2027-06-11");
        assertThat(month(week, "2027-06", "leaveTaken", "credited")).containsExactly("6", "35");
        assertThat(Stream.of("2027-06-05", "2027-06-07")
                        .map(LocalDate::parse)
                        .map(date -> Uncharged.of(week, week.people().get(0), date, Planning.dayOf(week, ANN, date))
                                .isPresent()))
                .containsExactly(true, false);
        assertThat(month(away(unit, "CA", "2027-06-09", "2027-06-09"), "2027-06", "leaveTaken", "credited"))
                .containsExactly("1", "7");
        assertThat(month(
                        with(week, "'accounts': {'leaveCounting': 'ouvrables', 'untilReturn': false}")
                                .edit()
                                .absences(List.of(
                                        new Absence(ANN, days("2027-06-07", "2027-06-11"), Absence.ANNUAL_LEAVE)))
                                .build(),
                        "2027-06",
                        "leaveTaken"))
                .containsExactly("5");
    }

    @Test
    void nothingCountsBeforeTheStartAndNoBreakCountsAsNight() {
        Unit unit = with(alone(List.of("N 21:00 07:00"), "N N - - - - -"), "'start': '2026-10-19'");
        assertThat(month(unit, "2026-10", "worked", "nightHours")).containsExactly("40", "36");
        assertThat(month(
                        with(
                                unit,
                                "'shifts': [{'code': 'N', 'name': 'N', 'start': '21:00', 'end': '06:00', 'break': 60}]"),
                        "2026-10",
                        "worked",
                        "nightHours"))
                .containsExactly("32", "32");
    }

    @Test
    void leaveLapsesUnlessItIsCarriedOrTheArticleIsOff() {
        assertThat(left(OFFICE, Account.LEAVE, "2028-01-01")).isEqualTo(25);
        assertThat(left(with(OFFICE, "'lawValues': {'leave-lapses': {'on': false}}"), Account.LEAVE, "2028-01-01"))
                .isEqualTo(50);
        Unit five = away(with(OFFICE, "'lawValues': {'leave-lapses': {'days': 5}}"), "CA", "2028-02-07", "2028-02-08");
        assertThat(Stream.of("2028-01-01", "2028-03-31", "2028-04-01").map(date -> left(five, Account.LEAVE, date)))
                .containsExactly(30.0, 28.0, 25.0);
        assertThat(alerts(five, "2028-02"))
                .containsExactly("3 days of leave will lapse unless taken by 31 March 2028.");
    }

    @Test
    void leaveThatSicknessStoodInTheWayOfIsKeptForFifteenMonthsAndTakenLast() {
        Unit unit = away(away(LONG_DAYS, "MAL", "2027-09-06", "2027-10-03"), "CA", "2028-06-05", "2028-07-16");
        assertThat(Stream.of("2028-01-01", "2028-12-31", "2029-03-31", "2029-04-01")
                        .map(date -> left(unit, Account.LEAVE, date)))
                .containsExactly(45.0, 15.0, 40.0, 25.0);
        assertThat(left(away(LONG_DAYS, "MAL", "2027-02-01", "2027-02-07"), Account.LEAVE, "2028-01-01"))
                .isEqualTo(25);
        assertThat(left(away(LONG_DAYS, "MAL", "2027-12-13", "2027-12-19"), Account.LEAVE, "2028-01-01"))
                .isEqualTo(30);
    }

    @Test
    void sicknessCostsOneDayOfTwentyRttForEachElevenAndMaternityNone() {
        Unit unit = ReadyKind.MATERNITY.addedTo(with(OFFICE, "'accounts': {'rttDays': 20}"), ENGLISH);
        assertThat(Stream.of("2027-06-18", "2027-06-21", "2027-07-06")
                        .map(last -> left(away(unit, "MAL", "2027-06-07", last), Account.RTT, "2027-12-31")))
                .containsExactly(20.0, 19.0, 18.0);
        assertThat(left(away(unit, "MAT", "2027-06-07", "2027-09-26"), Account.RTT, "2027-12-31"))
                .isEqualTo(20);
    }

    @Test
    void onlyVariableRestIsOwedItsHolidaysAndTakingThemMakesNoDebt() {
        Unit fixed = written(OFFICE, "2027-05-06", "-");
        assertThat(ledger(fixed).total(Heading.HOLIDAYS_EARNED, days("2027-05-01", "2027-05-09")))
                .isZero();
        Unit variable = lawful(alone(List.of("J 09:00 16:00"), "J J J J - - J"));
        Unit taken = away(variable, "RF", "2027-05-03", "2027-05-03");
        assertThat(ledger(variable).total(Heading.HOLIDAYS_EARNED, days("2027-05-01", "2027-05-01")))
                .isEqualTo(1);
        assertThat(left(taken, Account.HOURS, "2027-05-31")).isEqualTo(left(variable, Account.HOURS, "2027-05-31"));
    }

    @Test
    void overtimeIsWhatPassesTheCycleInItsBandsAndASwapIsNone() {
        Unit extra = written(OFFICE, "2027-06-12", "N");
        assertThat(month(
                        written(extra, "2027-06-20", "J"),
                        "2027-06",
                        "overtime",
                        "overtimeDay",
                        "overtimeNight",
                        "overtimeSunday"))
                .containsExactly("17", "0", "10", "7");
        assertThat(month(written(OFFICE, "2027-06-11", "- J"), "2027-06", "overtime"))
                .containsExactly("0");
        assertThat(month(LONG_DAYS, "2027-06", "overtime")).containsExactly("0");
        assertThat(month(
                        EntryEdits.realTime(
                                OFFICE,
                                ANN,
                                LocalDate.parse("2027-06-08"),
                                List.of(new TimeSlot(LocalTime.of(8, 0), LocalTime.of(16, 30)))),
                        "2027-06",
                        "overtimeDay"))
                .containsExactly("1.5");
    }

    @Test
    void byTheYearAnExtraShiftThatIsGivenBackIsNoOvertime() {
        Unit unit = written(
                with(OFFICE.edit().holidays(null).build(), "'accounts': {'overtimeBy': 'year'}"), "2027-06-12", "J J");
        assertThat(month(unit, "2027-06", "overtime")).containsExactly("0");
        assertThat(month(unit, "2027-12", "overtime")).containsExactly("14");
        assertThat(month(written(unit, "2027-09-06", "-"), "2027-12", "overtime"))
                .containsExactly("7");
    }

    @Test
    void overtimeThatIsPaidRecoveredOrSavedLeavesTheBalanceOnce() {
        Unit unit =
                written(ReadyKind.RECOVERY.addedTo(OFFICE.edit().holidays(null).build(), ENGLISH), "2027-06-12", "J J");
        assertThat(month(
                        with(unit, "'accounts': {'overtimePaid': true}"),
                        "2027-06",
                        "overtimePaid",
                        "overtimeLeft",
                        "balance"))
                .containsExactly("14", "0", "0");
        Unit recovered = away(unit, "REC", "2027-06-21", "2027-06-21");
        assertThat(month(recovered, "2027-06", "overtime", "overtimeTaken", "overtimeLeft", "balance"))
                .containsExactly("14", "7", "7", "7");
        assertThat(month(
                        entered(recovered, "2027-06-30", Account.OVERTIME, Correction.Kind.PAID, 7),
                        "2027-06",
                        "overtimePaid",
                        "overtimeLeft",
                        "balance"))
                .containsExactly("7", "0", "0");
        assertThat(month(
                        entered(recovered, "2027-06-30", Account.OVERTIME, Correction.Kind.SAVED, 7),
                        "2027-06",
                        "savingsLeft",
                        "overtimeLeft",
                        "balance"))
                .containsExactly("1", "0", "0");
    }

    @Test
    void aWaitIsSplitByBandAndAQuarterOfItMayBeRecovered() {
        Unit unit = with(
                OFFICE.edit().holidays(null).build(),
                "'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '08:00'}],"
                        + "'onCall': [{'person': 'ann', 'date': '2027-06-12', 'code': 'AST', 'calls': [{'start': '20:00', 'end': '22:00'}]}]");
        assertThat(month(
                        unit,
                        "2027-06",
                        "onCallDay",
                        "onCallNight",
                        "onCallSunday",
                        "calledOutDay",
                        "calledOutNight",
                        "overtime",
                        "balance"))
                .containsExactly("3", "10", "1", "1", "1", "2", "2");
        assertThat(month(
                        with(unit, "'accounts': {'onCallRecovered': true}"),
                        "2027-06",
                        "onCallEarned",
                        "overtimeLeft",
                        "balance"))
                .containsExactly("3.5", "5.5", "5.5");
    }

    @Test
    void alertsNameALimitAnOverdraftAndLeaveSavedTooSoon() {
        Unit unit = OFFICE.edit().holidays(null).build();
        assertThat(alerts(unit, "2027-06")).isEmpty();
        assertThat(alerts(
                        AccountEdits.withBalanceLimits(written(unit, "2027-06-12", "J J"), null, BigDecimal.TEN),
                        "2027-06"))
                .containsExactly("The balance of hours is 14\u00a0h on 30 June 2027, above the limit of 10\u00a0h.");
        assertThat(alerts(away(unit, "CA", "2027-07-05", "2027-08-10"), "2027-06"))
                .containsExactly("Leave: overdrawn by 2 days on 31 December 2027.");
        assertThat(alerts(entered(unit, "2027-06-01", Account.LEAVE, Correction.Kind.SAVED, 3), "2027-06"))
                .singleElement()
                .asString()
                .contains("only 0 days taken", "20 days must");
        assertThat(alerts(
                        with(written(unit, "2027-06-12", "J J"), "'lawValues': {'overtime-year': {'max': 10}}"),
                        "2027-06"))
                .singleElement()
                .asString()
                .startsWith("14\u00a0h of overtime");
    }

    @Test
    void aUnitThatStartsInMarchTakesTheYearsLeaveLessWhatIsTakenInDaysOrHours() {
        Unit march = with(OFFICE, "'start': '2027-03-01'");
        assertThat(AccountEdits.lackingFirstYear(march)).hasSize(1);
        assertThat(left(march, Account.LEAVE, "2027-12-31")).isEqualTo(21);
        Unit entered = entered(
                march.withPeople(
                        person -> person.withFirstYear(new FirstYear(BigDecimal.valueOf(25), BigDecimal.valueOf(2)))),
                "2027-04-01",
                Account.LEAVE,
                Correction.Kind.CORRECTION,
                1);
        assertThat(AccountEdits.lackingFirstYear(entered)).isEmpty();
        assertThat(month(entered, "2027-03", "leaveTaken", "leaveLeft")).containsExactly("0", "23");
        Unit inHours =
                AccountEdits.withAccounting(entered, Accounting.USUAL.withLeaveCounting(Accounting.Counting.HOURS));
        assertThat(left(inHours, Account.LEAVE, "2027-12-31")).isEqualTo(24 * 7);
        assertThat(month(inHours, "2027-04", "leaveLeft")).containsExactly("24");
        assertThat(AccountEdits.withAccounting(inHours, Accounting.USUAL)).isEqualTo(entered);
    }

    @Test
    void aClosedMonthTakesNoCorrectionAndOnceReopenedGivesItsDifferences() {
        Unit closed = Edits.accepted(OFFICE, EntryEdits.closeUntil(OFFICE, LocalDate.parse("2027-03-31")));
        assertThatThrownBy(() -> entered(closed, "2027-03-15", Account.HOURS, Correction.Kind.CORRECTION, 1))
                .isInstanceOf(BadInput.class);
        Unit reopened = Edits.accepted(closed, EntryEdits.closeUntil(closed, LocalDate.parse("2027-02-28")));
        assertThat(Payroll.differences(reopened, YEAR)).isEmpty();
        Unit mended = away(reopened, "MAL", "2027-03-15", "2027-03-15");
        Unit again = JSON.read(
                JSON.write(Edits.accepted(mended, EntryEdits.closeUntil(mended, LocalDate.parse("2027-03-31")))));
        assertThat(Payroll.differences(again, YEAR))
                .extracting(each -> each.figure() + " " + each.before().toPlainString() + " "
                        + each.after().toPlainString())
                .containsExactly("worked 161 154", "credited 0 7", "days MAL 0 1");
        assertThat(Payroll.differences(Edits.accepted(again, EntryEdits.closeUntil(again, null)), YEAR))
                .as("what was closed last is what was paid")
                .isEmpty();
        assertThat(UnitValidator.validated(TeamEdits.erase(again, ANN))
                        .paid()
                        .get(0)
                        .figures())
                .isEmpty();
    }

    @Test
    void someoneWhoHasLeftCanStillBePaidTheirOvertime() {
        Unit unit = entered(
                TeamEdits.leave(written(OFFICE, "2027-06-12", "J"), ANN, LocalDate.parse("2027-06-12")),
                "2027-07-15",
                Account.OVERTIME,
                Correction.Kind.PAID,
                7);
        assertThat(month(unit, "2027-06", "overtime")).containsExactly("7");
        assertThat(month(unit, "2027-07", "overtimePaid", "overtimeLeft", "worked"))
                .containsExactly("7", "0", "0");
    }

    @Test
    void anUpgradeSaysWhatItCorrectsAndAnOldBalanceCanBeKept() {
        Unit unit = away(LONG_DAYS, "CA", "2027-07-05", "2027-08-08");
        List<Recount> recounts = Recounts.of(unit, LocalDate.parse("2027-09-01"));
        assertThat(recounts)
                .extracting(each -> each.account() + " " + each.before().toPlainString() + " "
                        + each.after().toPlainString() + " " + each.causes())
                .containsExactly("HOURS -23 47 [ABSENCES]", "LEAVE 10 0 [WEEKS]");
        Unit kept = AccountEdits.keep(
                unit.edit().recounts(recounts).build(), recounts.subList(1, 2), LocalDate.parse("2027-09-01"), "Kept");
        assertThat(kept.recounts()).isEmpty();
        assertThat(List.of(left(kept, Account.LEAVE, "2027-12-31"), left(kept, Account.HOURS, "2027-12-31")))
                .containsExactly(10.0, 47.0);
        assertThat(Recounts.of(away(OFFICE, "CA", "2027-06-07", "2027-06-20"), START))
                .isEmpty();
    }
}
