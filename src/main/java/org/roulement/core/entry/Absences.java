package org.roulement.core.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/** Changed copies of a list of absences. */
public final class Absences {
    private Absences() {}

    /** Adds an absence in place of any other on its days. Days of the same kind that touch become one absence. */
    public static List<Absence> plus(List<Absence> absences, Absence added) {
        Predicate<Absence> joins = each -> each.person().equals(added.person())
                && each.code().equals(added.code())
                && each.dates().overlaps(added.dates().widened(1));
        List<Absence> others = cut(absences, added.person(), added.dates());
        DateRange whole = others.stream().filter(joins).map(Absence::dates).reduce(added.dates(), DateRange::spanning);
        // Later absences win, so the joined one takes the place of the earliest of its parts.
        int at = IntStream.range(0, others.size())
                .filter(index -> joins.test(others.get(index)))
                .findFirst()
                .orElse(others.size());
        List<Absence> result = new ArrayList<>(Lists.without(others, joins));
        result.add(at, new Absence(added.person(), whole, added.code()));
        return result;
    }

    /** Takes some days out of a person's absences. */
    public static List<Absence> cut(List<Absence> absences, PersonId person, DateRange gap) {
        return absences.stream()
                .flatMap(absence -> absence.person().equals(person)
                        ? absence.dates().minus(gap).stream().map(dates -> new Absence(person, dates, absence.code()))
                        : Stream.of(absence))
                .toList();
    }
}
