package org.roulement.io.pages;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/**
 * What to print, and on what.
 *
 * @param people by rank, in the order of the page
 */
public record PrintJob(Words words, Unit unit, DateRange period, List<Integer> people, LocalDate today, Paper paper) {
    public Person person(int rank) {
        return unit.people().get(rank);
    }

    public PrintJob withUnit(Unit value) {
        return new PrintJob(words, value, period, people, today, paper);
    }

    /** With every absence as private as sickness, so that nothing tells one from another. */
    public PrintJob discreet() {
        return withUnit(WallWords.discreet(unit));
    }

    public String title(DateRange dates) {
        return words.capitalised(words.dates().range(dates));
    }

    /** Without those who have left before some dates or come after them, unless only one person was asked for. */
    public List<Integer> employedIn(DateRange dates) {
        return people.stream()
                .filter(rank -> people.size() == 1
                        || person(rank).contract().dates().within(dates).isPresent())
                .toList();
    }

    /** A list for each job, in the order that they come. */
    public Collection<List<Integer>> byJob(List<Integer> ranks) {
        return ranks.stream()
                .collect(Collectors.groupingBy(rank -> person(rank).job(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
