package org.roulement.print;

import java.time.LocalDate;
import java.util.List;
import org.roulement.model.DateRange;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.text.Words;

/**
 * What to print, and on what.
 *
 * @param people by rank, in the order of the page
 */
public record PrintJob(Words words, Unit unit, DateRange period, List<Integer> people, LocalDate today, Paper paper) {
    Person person(int rank) {
        return unit.people().get(rank);
    }

    String title(DateRange dates) {
        return words.capitalised(words.dates().range(dates));
    }
}
