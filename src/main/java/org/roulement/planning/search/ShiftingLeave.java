package org.roulement.planning.search;

import java.time.LocalDate;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** Turns leave that may move by a few days into leave to be placed: as many days, in one block, within a window. */
public final class ShiftingLeave {
    private ShiftingLeave() {}

    /**
     * Families book their summer long before, so leave that touches June to September moves only if the manager picks
     * it.
     */
    public static boolean isInSummer(Absence leave) {
        return leave.dates().dates().stream()
                .anyMatch(date -> date.getMonth().compareTo(Month.JUNE) >= 0
                        && date.getMonth().compareTo(Month.SEPTEMBER) <= 0);
    }

    /**
     * Each window lies within the days that may change. It stops short of the person's other absences, and of the next
     * window.
     */
    static Map<Absence, DateRange> windows(RelaxRequest request) {
        Map<Absence, DateRange> windows = new LinkedHashMap<>();
        Unit unit = request.unit();
        for (Absence leave : unit.absences()) {
            int most = request.leeway().getOrDefault(leave, 0);
            Predicate<LocalDate> isOpen = date -> request.days().contains(date)
                    && unit.person(leave.person())
                            .orElseThrow()
                            .contract()
                            .dates()
                            .contains(date)
                    && unit.absences().stream()
                            .noneMatch(other -> !other.equals(leave)
                                    && other.person().equals(leave.person())
                                    && windows.getOrDefault(other, other.dates())
                                            .contains(date));
            if (most > 0
                    && leave.isWhole()
                    && leave.code().equals(unit.annualLeave())
                    && request.mayChange(unit.person(leave.person()).orElseThrow())
                    && leave.dates().dates().stream().allMatch(isOpen)) {
                LocalDate first = leave.dates().first();
                LocalDate last = leave.dates().last();
                windows.put(
                        leave,
                        new DateRange(
                                first.minusDays(Stream.iterate(first.minusDays(1), isOpen, date -> date.minusDays(1))
                                        .limit(most)
                                        .count()),
                                last.plusDays(Stream.iterate(last.plusDays(1), isOpen, date -> date.plusDays(1))
                                        .limit(most)
                                        .count())));
            }
        }
        return windows;
    }

    static Unit lifted(Unit unit, Map<Absence, DateRange> windows) {
        return windows.isEmpty()
                ? unit
                : unit.edit()
                        .absences(Lists.without(unit.absences(), windows::containsKey))
                        .rules(Stream.concat(
                                        unit.rules().stream(),
                                        windows.entrySet().stream()
                                                .map(entry -> rule(
                                                        entry.getKey().person(),
                                                        entry.getKey().dates().length(),
                                                        entry.getValue())))
                                .toList())
                        .build();
    }

    /** The rule that has so many days placed. */
    public static Rule rule(PersonId person, int days, DateRange window) {
        return Rule.of("movable-leave")
                .withScope(Scope.of(List.of(person)))
                .with("min", days)
                .with("max", days)
                .with("first", new Term.Day(window.first()))
                .with("last", new Term.Day(window.last()));
    }
}
