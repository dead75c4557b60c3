package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.LawPack;
import org.roulement.core.unit.Unit;

/** Changes to what people do on given dates. They never touch a cycle. */
public final class PlanningEdits {
    private PlanningEdits() {}

    /** Writes cells by hand: see {@link CellWriter}. */
    public static Unit write(Unit unit, Map<PersonDay, Code> cells) {
        return cells.isEmpty() ? unit : new CellWriter(unit, cells).written();
    }

    /** Pins cells as they are, or frees them if all of them are pinned. A day away is left alone. */
    public static Unit pin(Unit unit, Set<PersonDay> days) {
        DateRange span = days.stream()
                .map(day -> DateRange.of(day.date()))
                .reduce(DateRange::spanning)
                .orElseThrow();
        Planning planning = Planning.of(unit, span);
        Map<PersonId, Integer> ranks = unit.ranks();
        Map<PersonDay, Day> cells = days.stream()
                .collect(Collectors.toMap(
                        day -> day,
                        day -> planning.day(requireNonNull(ranks.get(day.person())), span.indexOf(day.date()))));
        cells.values().removeIf(cell -> cell.absent() || !cell.employed());
        boolean pin = !cells.values().stream().allMatch(Day::pinned);
        List<Deviation> deviations = new ArrayList<>(Lists.without(
                unit.deviations(),
                deviation -> cells.containsKey(new PersonDay(deviation.person(), deviation.date()))));
        cells.forEach((day, cell) -> {
            if (pin || cell.changed()) {
                deviations.add(new Deviation(
                        day.person(),
                        day.date(),
                        cell.code(),
                        requireNonNullElse(cell.changedBy(), Deviation.Author.HAND),
                        pin));
            }
        });
        return unit.edit().deviations(deviations).build();
    }

    /** Whether one of these days starts sooner than the unit's law wants a change made known. */
    public static boolean isShortNotice(Unit unit, Collection<PersonDay> days, ZonedDateTime now) {
        return LawPack.noticeOf(unit)
                .filter(notice -> days.stream()
                        .anyMatch(day -> !day.date().isBefore(now.toLocalDate())
                                && day.date().atStartOfDay(unit.zone()).isBefore(now.plus(notice))))
                .isPresent();
    }

    /** Returns cells to their cycle: no deviation, no absence, no real times and no other on-call. */
    public static Unit erase(Unit unit, Set<PersonDay> days) {
        List<Absence> absences = unit.absences();
        for (PersonDay day : days) {
            absences = Absences.cut(absences, day.person(), DateRange.of(day.date()));
        }
        return unit.edit()
                .absences(absences)
                .realTimes(Lists.without(
                        unit.realTimes(), real -> days.contains(new PersonDay(real.person(), real.date()))))
                .onCall(Lists.without(
                        unit.onCall(), onCall -> days.contains(new PersonDay(onCall.person(), onCall.date()))))
                .deviations(Lists.without(
                        unit.deviations(),
                        deviation -> days.contains(new PersonDay(deviation.person(), deviation.date()))))
                .build();
    }
}
