package org.roulement.core.validation;

import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Limits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CyclePattern;

/** Checks a unit's cycles, and its people's seats on them. */
final class CycleValidator {
    private final Names names;

    CycleValidator(Names names) {
        this.names = names;
    }

    void cycle(String place, Cycle cycle) {
        Checks.notBlank(place + ".name", cycle.name());
        Checks.dated(place, "changes", cycle.patterns(), this::pattern);
        cycle.pins().forEach((day, code) -> {
            String at = place + ".pins." + (day + 1);
            Checks.between(at, day + 1, 1, cycle.length());
            names.dayOfCycle(at, code);
            Checks.require(
                    !cycle.isDesigned() || cycle.codeAt(day).equals(code),
                    at,
                    "input.pinDiffers",
                    code,
                    cycle.codeAt(day));
        });
        cycle.loads().forEach((week, load) -> {
            String at = place + (load.high() ? ".highWeeks." : ".lowWeeks.") + (week + 1);
            Checks.require(cycle.isWeekly(), at, "input.loadWithoutWeeks");
            Checks.between(at, week + 1, 1, cycle.weeks());
            Checks.between(at, load.hours(), 0, 168);
        });
        Optional.ofNullable(cycle.options().reserve()).ifPresent(reserve -> names.shift(place + ".reserve", reserve));
        Checks.each(
                place + ".leaves",
                cycle.options().leaves(),
                (at, subject) ->
                        Optional.ofNullable(subject.shift()).ifPresent(shift -> names.shift(at + ".shift", shift)));
        cycle.options().crews().forEach((line, name) -> {
            Checks.between(place + ".crews." + line, line, 1, Limits.CYCLE_WEEKS);
            Checks.notBlank(place + ".crews." + line, name);
        });
        Checks.distinct(place + ".crews", List.copyOf(cycle.options().crews().values()), name -> name);
    }

    private void pattern(String place, CyclePattern pattern) {
        Optional.ofNullable(pattern.restartWeek()).ifPresent(week -> {
            Checks.require(pattern.isWeekly(), place + ".restartWeek", "input.restartWithoutWeeks");
            Checks.between(place + ".restartWeek", week, 1, 52);
        });
        if (pattern.isWeekly()) {
            Checks.between(place + ".length", pattern.length() / 7, 1, Limits.CYCLE_WEEKS);
        } else {
            Checks.between(place + ".lengthInDays", pattern.length(), 1, Limits.CYCLE_DAYS);
            Checks.between(place + ".apart", pattern.apart(), 1, pattern.length());
        }
        for (int day = 0; day < pattern.days().size(); day++) {
            names.dayOfCycle(
                    place + (pattern.isWeekly() ? ".weeks[" + day / 7 + "]" : ".days"),
                    pattern.days().get(day));
        }
    }

    void seats(String place, Person person) {
        Checks.dated(
                place, "moves", person.seats().dated(), (at, seat) -> seat.ifPresent(held -> seat(at, person, held)));
    }

    /** An earlier seat on a cycle that has since changed its length may be on a line that is gone. */
    private void seat(String place, Person person, Seat seat) {
        Cycle cycle = names.cycle(place + ".cycle", seat.cycle());
        int lines = seat.equals(person.seat()) || cycle.patterns().since() == null ? cycle.lines() : Limits.CYCLE_WEEKS;
        int days = seat.equals(person.seat()) && cycle.patterns().since() == null
                ? cycle.length()
                : 7 * Limits.CYCLE_WEEKS;
        seat.ownDays().forEach(day -> Checks.between(place + ".ownDays", day + 1, 1, days));
        if (seat.line() != null) {
            Checks.require(
                    seat.line() >= 1 && seat.line() <= lines,
                    place + ".line",
                    "input.missingLine",
                    person.name(),
                    seat.line(),
                    cycle.name(),
                    lines);
        }
    }
}
