package org.roulement.cycles;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Shift;
import org.roulement.cycles.search.CycleProposal;

/** Cycles that nobody follows, kept to be compared with the one in use and to take its place. */
public final class Drafts {
    private Drafts() {}

    public static List<Cycle> of(Unit unit) {
        return Lists.without(unit.cycles(), cycle -> !unit.isDraft(cycle));
    }

    /** Keeps a cycle of this unit, or of a proposal for it, under a name that is still free. */
    public static Unit kept(Unit unit, Unit proposed, Cycle cycle, String name) {
        Map<PersonId, Seat> seats = proposed.membersOf(cycle).stream()
                .collect(Collectors.toMap(Person::id, person -> requireNonNull(person.seat())));
        Cycle draft = Cycle.bare(CycleEdits.freeName(unit, name), Dated.always(cycle.pattern()))
                .withPins(cycle.pins())
                .withLoads(cycle.loads())
                .withOptions(CycleOptions.USUAL
                        .withDraft(true)
                        .withDraftSeats(seats.isEmpty() ? cycle.options().draftSeats() : seats));
        List<Shift> shifts = Lists.without(
                proposed.shifts(),
                shift -> unit.shift(shift.code()).isPresent() || cycle.codes().noneMatch(shift.code()::equals));
        return Template.withShifts(unit, shifts)
                .edit()
                .cycles(Lists.plus(unit.cycles(), draft))
                .build();
    }

    /** The unit in which a draft is checked and generated as any cycle is. */
    public static Unit live(Unit unit, Cycle cycle) {
        return unit.isDraft(cycle) ? unit.with(cycle.withOptions(cycle.options().withDraft(false))) : unit;
    }

    /**
     * What the unit would be if a cycle had another's days. Its people take the lines that those were designed with, or
     * else the emptiest.
     */
    public static CycleProposal tried(Unit unit, Cycle cycle, Cycle other) {
        Cycle drawn = Cycle.bare(cycle.name(), Dated.always(other.pattern()))
                .withPins(other.pins())
                .withLoads(other.loads());
        Unit replaced = CycleEdits.replace(
                unit,
                cycle,
                drawn,
                unit.membersOf(cycle).stream().map(Person::id).toList());
        Unit seated = CycleEdits.seatEveryone(replaced.withPeople(person -> {
            Seat seat = other.options().draftSeats().get(person.id());
            boolean fits = seat != null
                    && requireNonNullElse(seat.line(), 0) >= 1
                    && requireNonNullElse(seat.line(), 0) <= drawn.lines()
                    && seat.ownDays().stream().allMatch(day -> day >= 0 && day < drawn.length());
            return !person.follows(cycle)
                    ? person
                    : person.withSeat(
                            fits
                                    ? requireNonNull(seat).withCycle(cycle.name())
                                    : new Seat(cycle.name(), drawn.lines() == cycle.lines() ? person.line() : null));
        }));
        return new CycleProposal(
                seated,
                List.of(cycle.name()),
                CycleCheck.of(live(seated, seated.cycle(cycle.name()).orElseThrow())),
                List.of());
    }
}
