package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** Changes to what people do on given dates. They never touch a cycle. */
public final class PlanningEdits {
    private PlanningEdits() {}

    /** One cell of a planning. */
    public record Day(PersonId person, LocalDate date) {}

    /** Writes codes by hand. An absence's code makes an absence; any other ends the absence of that day. */
    public static Unit write(Unit unit, Map<Day, Code> codes) {
        Set<Code> workCodes = Set.copyOf(unit.workCodes());
        Set<Day> pinned = pinned(unit);
        List<Absence> absences = unit.absences();
        List<Deviation> deviations = new ArrayList<>(Lists.without(unit.deviations(), deviation -> {
            Code written = codes.get(new Day(deviation.person(), deviation.date()));
            return written != null && workCodes.contains(written);
        }));
        for (Map.Entry<Day, Code> entry : codes.entrySet()) {
            Day day = entry.getKey();
            Code code = entry.getValue();
            Person person = unit.person(day.person()).orElseThrow();
            if (!person.contract().dates().contains(day.date())) {
                throw new BadInput(Message.of("input.outsideContract", person.name(), day.date()));
            }
            if (workCodes.contains(code)) {
                absences = Absences.cut(absences, day.person(), DateRange.of(day.date()));
                if (pinned.contains(day) || !code.equals(Planning.cycleCode(unit, person, day.date()))) {
                    deviations.add(
                            new Deviation(day.person(), day.date(), code, Deviation.Author.HAND, pinned.contains(day)));
                }
            } else {
                absences = Absences.plus(absences, new Absence(day.person(), DateRange.of(day.date()), code));
            }
        }
        return unit.edit().absences(absences).deviations(deviations).build();
    }

    /** Pins cells as they are, or frees them if all of them are pinned. A day away is left alone. */
    public static Unit pin(Unit unit, Set<Day> days) {
        DateRange span = days.stream()
                .map(day -> DateRange.of(day.date()))
                .reduce(DateRange::spanning)
                .orElseThrow();
        Planning planning = Planning.of(unit, span);
        Map<PersonId, Integer> ranks = unit.ranks();
        Map<Day, Planning.Cell> cells = days.stream()
                .collect(Collectors.toMap(
                        day -> day,
                        day -> planning.cell(requireNonNull(ranks.get(day.person())), span.indexOf(day.date()))));
        cells.values().removeIf(cell -> cell.absent() || !cell.employed());
        boolean pin = !cells.values().stream().allMatch(Planning.Cell::pinned);
        List<Deviation> deviations = new ArrayList<>(Lists.without(
                unit.deviations(), deviation -> cells.containsKey(new Day(deviation.person(), deviation.date()))));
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

    private static Set<Day> pinned(Unit unit) {
        return unit.deviations().stream()
                .filter(Deviation::pinned)
                .map(deviation -> new Day(deviation.person(), deviation.date()))
                .collect(Collectors.toSet());
    }

    /** Whether one of these days starts sooner than the unit's law wants a change made known. */
    public static boolean isShortNotice(Unit unit, Collection<Day> days, ZonedDateTime now) {
        return LawPack.noticeOf(unit)
                .filter(notice -> days.stream()
                        .anyMatch(day -> !day.date().isBefore(now.toLocalDate())
                                && day.date().atStartOfDay(unit.zone()).isBefore(now.plus(notice))))
                .isPresent();
    }

    /** Returns cells to their cycle: no deviation, and no absence. */
    public static Unit erase(Unit unit, Set<Day> days) {
        List<Absence> absences = unit.absences();
        for (Day day : days) {
            absences = Absences.cut(absences, day.person(), DateRange.of(day.date()));
        }
        return unit.edit()
                .absences(absences)
                .deviations(Lists.without(
                        unit.deviations(), deviation -> days.contains(new Day(deviation.person(), deviation.date()))))
                .build();
    }
}
