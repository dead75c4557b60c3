package org.roulement.payroll.ui;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.accounts.AccountAlert;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** The period that the accounts are read over, and each person's ledger for it. */
final class AccountsModel {
    /** How long a period is. */
    enum Span {
        CYCLE,
        MONTH,
        YEAR
    }

    /** One person's line. */
    record Line(Ledger ledger, DateRange period) {
        /** Their working fraction on the eve of the period, then each other that it takes in it. */
        List<BigDecimal> fractions() {
            Dated<BigDecimal> fraction = ledger.person()
                    .contract()
                    .time()
                    .map(time -> time.fraction().stripTrailingZeros())
                    .tidied();
            return Stream.concat(
                            Stream.of(fraction.on(period.first().minusDays(1))),
                            fraction.changes().stream()
                                    .filter(change -> period.contains(change.from()))
                                    .map(Dated.Change::value))
                    .toList();
        }
    }

    private AccountsModel() {}

    /** For those who are under contract in their period. */
    static List<Line> lines(Unit unit, YearMonth month, Span span) {
        return unit.ranksByTeam().stream()
                .map(unit.people()::get)
                .map(person -> {
                    DateRange period = period(unit, person, month, span);
                    return new Line(new Ledger(unit, person, AccountAlert.lastYear(period)), period);
                })
                .filter(line -> line.ledger()
                        .person()
                        .contract()
                        .dates()
                        .within(line.period())
                        .isPresent())
                .toList();
    }

    /** By cycle, it is the turn of their own cycle in which the month starts; for someone who has none, the month. */
    private static DateRange period(Unit unit, Person person, YearMonth month, Span span) {
        Optional<Cycle> cycle =
                Optional.ofNullable(person.seats().on(month.atDay(1))).flatMap(seat -> unit.cycle(seat.cycle()));
        if (span == Span.CYCLE && cycle.isPresent()) {
            int length = cycle.get().patterns().on(month.atDay(1)).length();
            LocalDate first = unit.start()
                    .plusDays((long) length
                            * Math.max(
                                    0, Math.floorDiv(DateRange.of(unit.start()).indexOf(month.atDay(1)), length)));
            return new DateRange(first, first.plusDays(length - 1));
        }
        return span == Span.YEAR ? Ledger.yearOf(month.atDay(1)) : DateRange.of(month);
    }
}
