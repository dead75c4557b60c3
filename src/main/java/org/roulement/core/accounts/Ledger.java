package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** One person's accounts, from the unit's start to the end of a year. What is left at the end of one year is carried to the next. */
public final class Ledger {
    private final Person person;
    private final NavigableMap<LocalDate, List<Entry>> byDate;

    public Ledger(Unit unit, Person person, int lastYear) {
        this.person = person;
        byDate = IntStream.rangeClosed(unit.start().getYear(), lastYear)
                .boxed()
                .flatMap(year -> Bookkeeper.year(unit, person, year).stream())
                .collect(Collectors.groupingBy(Entry::date, TreeMap::new, Collectors.toList()));
    }

    public static DateRange yearOf(LocalDate date) {
        return Terms.wholeYear(date.getYear());
    }

    public Person person() {
        return person;
    }

    /** In order of date. */
    public List<Entry> entries(List<Heading> headings, DateRange period) {
        return byDate.subMap(period.first(), true, period.last(), true).values().stream()
                .flatMap(List::stream)
                .filter(entry -> headings.contains(entry.heading()))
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
