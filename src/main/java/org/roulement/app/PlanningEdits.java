package org.roulement.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.Lists;
import org.roulement.model.PersonId;
import org.roulement.model.Planning;
import org.roulement.model.Unit;

/** Changes to what people do on given dates. They never touch a cycle. */
public final class PlanningEdits {
    private PlanningEdits() {}

    /** One cell of a planning. */
    public record Day(PersonId person, LocalDate date) {}

    /** Writes codes by hand. An absence's code makes an absence; any other ends the absence of that day. */
    public static Unit write(Unit unit, Map<Day, Code> codes) {
        Set<Code> workCodes = Set.copyOf(unit.workCodes());
        List<Absence> absences = unit.absences();
        List<Deviation> deviations = new ArrayList<>(Lists.without(unit.deviations(), deviation -> {
            Code written = codes.get(new Day(deviation.person(), deviation.date()));
            return written != null && workCodes.contains(written);
        }));
        for (Map.Entry<Day, Code> entry : codes.entrySet()) {
            Day day = entry.getKey();
            Code code = entry.getValue();
            if (workCodes.contains(code)) {
                absences = cut(absences, day.person(), DateRange.of(day.date()));
                if (!code.equals(
                        Planning.cycleCode(unit, unit.person(day.person()).orElseThrow(), day.date()))) {
                    deviations.add(new Deviation(day.person(), day.date(), code, Deviation.Author.HAND));
                }
            } else {
                absences = plus(absences, new Absence(day.person(), DateRange.of(day.date()), code));
            }
        }
        return unit.edit().absences(absences).deviations(deviations).build();
    }

    /** Returns cells to their cycle: no deviation, and no absence. */
    public static Unit erase(Unit unit, Set<Day> days) {
        List<Absence> absences = unit.absences();
        for (Day day : days) {
            absences = cut(absences, day.person(), DateRange.of(day.date()));
        }
        return unit.edit()
                .absences(absences)
                .deviations(Lists.without(
                        unit.deviations(), deviation -> days.contains(new Day(deviation.person(), deviation.date()))))
                .build();
    }

    /** Adds an absence, or replaces an old one. It takes the place of any other on its days. */
    public static Unit putAbsence(Unit unit, @Nullable Absence old, Absence absence) {
        return unit.edit()
                .absences(plus(Lists.without(unit.absences(), each -> each.equals(old)), absence))
                .build();
    }

    /** Days of the same kind that touch become one absence. */
    private static List<Absence> plus(List<Absence> absences, Absence added) {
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

    private static List<Absence> cut(List<Absence> absences, PersonId person, DateRange gap) {
        return absences.stream()
                .flatMap(absence -> absence.person().equals(person)
                        ? absence.dates().minus(gap).stream().map(dates -> new Absence(person, dates, absence.code()))
                        : Stream.of(absence))
                .toList();
    }
}
