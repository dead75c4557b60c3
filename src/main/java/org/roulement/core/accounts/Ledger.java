package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** One person's accounts, from the unit's start to the end of a year. What is left at the end of one year is carried to the next. */
public final class Ledger {
    private final Person person;
    private final List<Entry> entries;

    public Ledger(Unit unit, Person person, int lastYear) {
        this.person = person;
        entries = IntStream.rangeClosed(unit.start().getYear(), lastYear)
                .boxed()
                .flatMap(year -> Bookkeeper.year(unit, person, year).stream())
                .sorted(Comparator.comparing(Entry::date))
                .toList();
    }

    public static DateRange yearOf(LocalDate date) {
        return Terms.wholeYear(date.getYear());
    }

    public Person person() {
        return person;
    }

    /** In order of date. */
    public List<Entry> entries(List<Heading> headings, DateRange period) {
        return entries.stream()
                .filter(entry -> headings.contains(entry.heading()) && period.contains(entry.date()))
                .toList();
    }

    public double total(Heading heading, DateRange period) {
        return entries(List.of(heading), period).stream()
                .mapToDouble(Entry::amount)
                .sum();
    }

    /** What an account gains over a period. */
    public double change(Account account, DateRange period) {
        return Heading.adding(account).stream()
                        .mapToDouble(heading -> total(heading, period))
                        .sum()
                - total(Heading.taking(account), period);
    }

    /** What is in an account at the end of a day, its opening balance included. */
    public double balance(Account account, LocalDate day) {
        double opening = person.opening().getOrDefault(account, BigDecimal.ZERO).doubleValue()
                * (account == Account.HOURS ? 60 : 1);
        return opening + change(account, new DateRange(LocalDate.MIN, day));
    }
}
