package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** One person's accounts, from the unit's start to the end of a year. */
public final class Ledger {
    private final Accounting accounting;
    private final Person person;
    private final NavigableMap<LocalDate, List<Entry>> byDate;

    public Ledger(Unit unit, Person person, int lastYear) {
        this.person = person;
        accounting = unit.accounting();
        byDate = Bookkeeper.until(unit, person, lastYear);
    }

    public static DateRange yearOf(LocalDate date) {
        return Terms.wholeYear(date.getYear());
    }

    /** A whole year's leave, on the contract that someone has on a date. */
    public static double leaveAYear(Unit unit, Person person, LocalDate date) {
        return new Terms(unit, person).leaveAYear(date);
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

    /** The part of that in one band. */
    public double total(Heading heading, Band band, DateRange period) {
        return entries(List.of(heading), period).stream()
                .filter(entry -> entry.band() == band)
                .mapToDouble(Entry::amount)
                .sum();
    }

    /** What an account gains over a period. */
    public double change(Account account, DateRange period) {
        return byDate.subMap(period.first(), true, period.last(), true).values().stream()
                .flatMap(List::stream)
                .mapToDouble(entry -> entry.heading().signIn(account) * entry.amount())
                .sum();
    }

    /** Whether anything has ever been in an account. */
    public boolean uses(Account account) {
        return person.opening().containsKey(account)
                || byDate.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(entry -> entry.heading().signIn(account) != 0 && entry.amount() != 0);
    }

    /** What is in an account at the end of a day, its opening balance included. */
    public double balance(Account account, LocalDate day) {
        return accounting.booked(account, person.opening().getOrDefault(account, BigDecimal.ZERO))
                + change(account, new DateRange(LocalDate.MIN, day));
    }

    /** The same, in hours or in days. */
    public double figure(Account account, LocalDate day) {
        return balance(account, day) / (accounting.inHours(account) ? 60 : 1);
    }
}
