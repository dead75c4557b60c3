package org.roulement.io.pages;

import java.time.LocalDate;
import java.util.List;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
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

    public String title(DateRange dates) {
        return words.capitalised(words.dates().range(dates));
    }
}
