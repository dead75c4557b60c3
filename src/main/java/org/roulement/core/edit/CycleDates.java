package org.roulement.core.edit;

import java.time.LocalDate;
import java.util.Collection;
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
     * Moves people onto a cycle from a date. Those who were to move onto it on another date move on this one instead, and
     * rules about a cycle that they all leave follow them.
     */
    public static Unit applied(Unit unit, Cycle cycle, Collection<PersonId> people, LocalDate from) {
        Unit moved = unit.withPeople(person -> {
            Seats before = person.follows(cycle) ? person.seats().without(cycle.name()) : person.seats();
            return person.withSeats(
                    people.contains(person.id())
                            ? before.moved(from, person.follows(cycle) ? person.seat() : new Seat(cycle.name(), null))
                            : before);
        });
        return CycleEdits.seatEveryone(settled(unit, moved, cycle, people, from));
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
