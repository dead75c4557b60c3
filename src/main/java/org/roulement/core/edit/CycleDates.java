package org.roulement.core.edit;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** Brings cycles into force on a date, and leaves the planning before it as it was. */
public final class CycleDates {
    private CycleDates() {}

    /**
     * Has these people follow a cycle from a date, and its other members leave it then. Rules about a cycle that they all leave
     * follow them.
     *
     * @param settledUntil a move onto the cycle after this day has not happened yet, and gives way to the new date
     */
    public static Unit applied(
            Unit unit, Cycle cycle, Collection<PersonId> people, LocalDate from, LocalDate settledUntil) {
        Unit moved = unit.withPeople(person -> {
            LocalDate since = person.seats().since();
            boolean member = person.follows(cycle);
            Seats seats = member && since != null && since.isAfter(settledUntil)
                    ? person.seats().before(since)
                    : person.seats();
            Seat then = seats.on(from);
            boolean onIt = then != null && then.isOn(cycle.name());
            if (!people.contains(person.id())) {
                return person.withSeats(
                        member && person.withSeats(seats).follows(cycle)
                                ? seats.moved(from, onIt ? null : then)
                                : seats);
            }
            Seat seat = member ? person.seat() : new Seat(cycle.name(), null);
            return person.withSeats(onIt && Objects.equals(seats.last(), seat) ? seats : seats.moved(from, seat));
        });
        return CycleEdits.seatEveryone(settled(
                unit,
                moved,
                cycle,
                Lists.without(List.copyOf(people), id -> unit.person(id).equals(moved.person(id))),
                from));
    }

    /**
     * Takes a cycle as a proposal has it, or as it is, for a new cycle under another name from a date on. The old one
     * stays for the days before.
     */
    public static Unit renewed(Unit unit, Unit proposed, Cycle old, String name, LocalDate from) {
        Cycle next = proposed.cycle(old.name()).orElseThrow().withName(name);
        Unit moved = proposed.edit()
                .cycles(Lists.plus(proposed.with(old).cycles(), next))
                .build()
                .withPeople(person -> person.follows(old)
                        ? person.withSeats(unit.person(person.id())
                                .orElseThrow()
                                .seats()
                                .moved(from, new Seat(name, person.line())))
                        : person);
        return settled(
                unit, moved, next, unit.membersOf(old).stream().map(Person::id).toList(), from);
    }

    /** Adaptations were made for the old cycle, so those from the date on go. Edits by hand stay. */
    private static Unit settled(Unit before, Unit moved, Cycle cycle, Collection<PersonId> people, LocalDate from) {
        Unit result = moved.edit()
                .deviations(Lists.without(
                        moved.deviations(),
                        deviation -> deviation.author() == Deviation.Author.SOLVER
                                && !deviation.pinned()
                                && people.contains(deviation.person())
                                && !deviation.date().isBefore(from)))
                .build();
        for (Cycle old : before.cycles()) {
            if (!old.name().equals(cycle.name())
                    && !before.membersOf(old).isEmpty()
                    && moved.membersOf(old).isEmpty()) {
                result = CycleEdits.rescoped(result, old.name(), cycle.name());
            }
        }
        return result;
    }
}
