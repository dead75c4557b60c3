package org.roulement.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.with;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.AccountWords;

/** The year that docs/accounts.md works through by hand. Every figure here is one of that page's. */
class WorkedYearTest {
    private static final DateRange YEAR = days("2027-01-01", "2027-12-31");
    private static final LocalDate NEW_YEAR = LocalDate.parse("2028-01-01");

    private static final Unit UNIT = with(lawful(alone("L - - L - - L", "- L - L L - -")), """
        'absenceKinds': [{'code': 'REC', 'name': 'Recovery', 'worth': 'nothing', 'account': 'overtime'}],
        'deviations': [{'person': 'ann', 'date': '2027-03-13', 'code': 'L'}],
        'absences': [
          {'person': 'ann', 'from': '2027-02-01', 'to': '2027-02-14', 'code': 'MAL'},
          {'person': 'ann', 'from': '2027-04-08', 'to': '2027-04-08', 'code': 'REC'},
          {'person': 'ann', 'from': '2027-06-01', 'to': '2027-06-01', 'code': 'RF'},
          {'person': 'ann', 'from': '2027-07-19', 'to': '2027-08-08', 'code': 'CA'},
          {'person': 'ann', 'from': '2027-11-18', 'to': '2027-11-19', 'code': 'CA'}],
        'corrections': [{'person': 'ann', 'date': '2028-01-01', 'account': 'leave', 'amount': 5, 'reason': 'Authorised'}]
        """);
    private static final Ledger LEDGER = new Ledger(UNIT, UNIT.people().get(0), 2028);

    private static String figure(Heading heading, DateRange period) {
        return AccountWords.amount(ENGLISH, heading.isHours(UNIT.accounting()), LEDGER.total(heading, period));
    }

    private static String left(Account account, LocalDate date) {
        return AccountWords.balance(ENGLISH, UNIT, account, LEDGER.balance(account, date));
    }

    @Test
    void herHours() {
        assertThat(Stream.of(Heading.DUE, Heading.WORKED, Heading.CREDITED).map(heading -> figure(heading, YEAR)))
                .containsExactly("1778:00", "1656:00", "205:20");
        assertThat(Stream.of(2, 6, 11).map(month -> figure(Heading.CREDITED, DateRange.of(YearMonth.of(2027, month)))))
                .containsExactly("70:00", "7:00", "23:20");
        assertThat(left(Account.HOURS, YEAR.last())).isEqualTo("+83:20");
    }

    @Test
    void herOvertime() {
        assertThat(LEDGER.entries(List.of(Heading.OVERTIME), YEAR))
                .extracting(Entry::date, Entry::amount, Entry::band)
                .containsExactly(tuple(LocalDate.parse("2027-03-14"), 720.0, Band.DAY));
        assertThat(List.of(left(Account.OVERTIME, LocalDate.parse("2027-03-31")), left(Account.OVERTIME, YEAR.last())))
                .containsExactly("12:00", "0:00");
    }

    @Test
    void herLeave() {
        assertThat(List.of(
                        figure(Heading.LEAVE_EARNED, YEAR),
                        figure(Heading.LEAVE_TAKEN, YEAR),
                        left(Account.LEAVE, YEAR.last())))
                .containsExactly("26", "18.33", "7.67");
        assertThat(List.of(figure(Heading.LEAVE_LAPSED, DateRange.of(NEW_YEAR)), left(Account.LEAVE, NEW_YEAR)))
                .containsExactly("7.67", "30");
        assertThat(AccountAlert.of(UNIT, DateRange.of(YearMonth.of(2027, 10))))
                .extracting(alert -> AccountWords.alert(ENGLISH, UNIT, alert))
                .containsExactly("7.67 days of leave will lapse unless taken by 31 December 2027.");
    }

    @Test
    void herHolidays() {
        assertThat(Stream.of(Heading.SUNDAYS, Heading.HOLIDAYS_WORKED, Heading.HOLIDAYS_EARNED)
                        .map(heading -> figure(heading, YEAR)))
                .containsExactly("23", "3", "12");
        assertThat(left(Account.HOLIDAYS, YEAR.last())).isEqualTo("11");
    }
}
