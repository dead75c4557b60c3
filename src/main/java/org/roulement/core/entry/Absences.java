package org.roulement.core.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/** Changed copies of a list of absences. */
public final class Absences {
    private Absences() {}

    /**
     * Adds an absence in place of any other on its days, except one that takes another part of them. Days of the same
     * kind that touch become one absence.
     */
    public static List<Absence> plus(List<Absence> absences, Absence added) {
        Predicate<Absence> joins = each -> each.person().equals(added.person())
                && each.code().equals(added.code())
                && Objects.equals(each.part(), added.part())
                && each.dates().overlaps(added.dates().widened(1));
        List<Absence> others = cut(
                absences,
                each -> each.person().equals(added.person()) && clash(each.part(), added.part()),
                added.dates());
        DateRange whole = others.stream().filter(joins).map(Absence::dates).reduce(added.dates(), DateRange::spanning);
        // Later absences win, so the joined one takes the place of the earliest of its parts.
        int at = IntStream.range(0, others.size())
                .filter(index -> joins.test(others.get(index)))
                .findFirst()
                .orElse(others.size());
        List<Absence> result = new ArrayList<>(Lists.without(others, joins));
        result.add(at, added.withDates(whole));
        return result;
    }

    private static boolean clash(@Nullable DayPart one, @Nullable DayPart other) {
        return one == null
                || other == null
                || one.equals(other)
                || (one instanceof DayPart.Hours a
                        && other instanceof DayPart.Hours b
                        && Interval.of(a.time(), 0).overlap(Interval.of(b.time(), 0)) > 0);
    }

    /** Takes some days out of a person's absences. */
    public static List<Absence> cut(List<Absence> absences, PersonId person, DateRange gap) {
        return cut(absences, absence -> absence.person().equals(person), gap);
    }

    private static List<Absence> cut(List<Absence> absences, Predicate<Absence> which, DateRange gap) {
        return absences.stream()
                .flatMap(absence -> which.test(absence)
                        ? absence.dates().minus(gap).stream().map(absence::withDates)
                        : Stream.of(absence))
                .toList();
    }
}
