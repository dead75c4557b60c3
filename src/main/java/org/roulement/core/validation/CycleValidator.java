package org.roulement.core.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Limits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.core.work.Cycle;

/** Checks a unit's cycles, and its people's seats on them. */
final class CycleValidator {
    private final Names names;

    CycleValidator(Names names) {
        this.names = names;
    }

    void cycle(String place, Cycle cycle) {
        Checks.notBlank(place + ".name", cycle.name());
        if (cycle.isWeekly()) {
            Checks.between(place + ".length", cycle.weeks(), 1, Limits.CYCLE_WEEKS);
        } else {
            Checks.between(place + ".lengthInDays", cycle.length(), 1, Limits.CYCLE_DAYS);
            Checks.between(place + ".apart", cycle.apart(), 1, cycle.length());
        }
        for (int day = 0; day < cycle.days().size(); day++) {
            names.shiftOrRest(
                    place + (cycle.isWeekly() ? ".weeks[" + day / 7 + "]" : ".days"),
                    cycle.days().get(day));
        }
        cycle.pins().forEach((day, code) -> {
            String at = place + ".pins." + (day + 1);
            Checks.between(at, day + 1, 1, cycle.length());
            names.shiftOrRest(at, code);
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
    }

    void seats(String place, Person person) {
        seat(place, person, person.seats().first());
        List<Seats.Move> moves = person.seats().moves();
        for (int i = 0; i < moves.size(); i++) {
            String at = place + ".moves[" + i + "]";
            Checks.require(
                    i == 0 || moves.get(i - 1).from().isBefore(moves.get(i).from()),
                    at + ".from",
                    "input.movesOutOfOrder");
            seat(at, person, moves.get(i).seat());
        }
    }

    private void seat(String place, Person person, @Nullable Seat seat) {
        if (seat != null) {
            Cycle cycle = names.cycle(place + ".cycle", seat.cycle());
            if (seat.line() != null) {
                Checks.require(
                        seat.line() >= 1 && seat.line() <= cycle.lines(),
                        place + ".line",
                        "input.missingLine",
                        person.name(),
                        seat.line(),
                        cycle.name(),
                        cycle.lines());
            }
        }
    }
}
