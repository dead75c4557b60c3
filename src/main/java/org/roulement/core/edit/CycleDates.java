package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.base.Code;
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
     * Has these people follow a cycle from a date, and its other members leave it then. Rules about a cycle that they
     * all leave follow them.
     *
     * @param settledUntil a move onto the cycle after this day has not happened yet, and gives way to the new date
     */
    public static Unit applied(
            Unit unit, Cycle cycle, Collection<PersonId> people, LocalDate from, LocalDate settledUntil) {
        Unit moved = unit.withPeople(person -> {
            LocalDate since = person.seats().since();
            boolean member = person.follows(cycle);
            // A change of line, as comes with new weeks, is no move onto the cycle.
            boolean arrives = member
                    && since != null
                    && since.isAfter(settledUntil)
                    && !isOn(person.seats(), cycle, since.minusDays(1));
            Seats seats = arrives ? person.seats().before(requireNonNull(since)) : person.seats();
            Seat then = seats.on(from);
            boolean onIt = isOn(seats, cycle, from);
            if (!people.contains(person.id())) {
                return person.withSeats(
                        member && person.withSeats(seats).follows(cycle)
                                ? seats.moved(from, onIt ? null : then)
                                : seats);
            }
            Seat seat = member ? person.seat() : new Seat(cycle.name(), null);
            return person.withSeats(onIt && member && !arrives ? seats : seats.moved(from, seat));
        });
        return CycleEdits.seatEveryone(settled(
                unit,
                moved,
                cycle,
                Lists.without(List.copyOf(people), id -> unit.person(id).equals(moved.person(id))),
                from));
    }

    /**
     * Gives a cycle, from a date, the weeks and the lines that a proposal has for it. They may be those that it has
     * already, to be redrawn afterwards. What else the proposal changes holds from the same date.
     */
    public static Unit renewed(Unit unit, Unit proposed, Cycle old, LocalDate from) {
        Cycle drawn = proposed.cycle(old.name()).orElseThrow();
        Cycle next = drawn.withPatterns(old.patterns().from(from, drawn.pattern()));
        Unit moved = FromDate.applied(unit, proposed, from)
                .with(next)
                .withPeople(person -> unit.person(person.id())
                        .filter(member -> member.follows(old) && person.follows(old))
                        .map(Person::seats)
                        // Whoever joins the cycle later still does.
                        .map(seats -> person.withSeats(
                                isOn(seats, old, from)
                                        ? seats.moved(from, person.seat())
                                        : seats.withLast(person.seat())))
                        .orElse(person));
        return withoutAdaptations(moved, followers(unit, old, from), from);
    }

    /**
     * Any edit, from a date. Whoever it gives another line, another cycle or another length loses their later
     * adaptations.
     */
    public static Unit dated(Unit before, Unit after, LocalDate from) {
        return withoutAdaptations(
                FromDate.applied(before, after, from),
                after.people().stream()
                        .filter(person -> before.person(person.id())
                                .filter(old -> !course(before, old, after).equals(course(after, person, before)))
                                .isPresent())
                        .map(Person::id)
                        .toList(),
                from);
    }

    /** How someone goes round their cycle. A name that the other unit does not know may only be a new name. */
    private static List<Object> course(Unit unit, Person person, Unit other) {
        return Optional.ofNullable(person.cycle())
                .flatMap(unit::cycle)
                .map(cycle -> List.<Object>of(
                        other.cycle(cycle.name()).isPresent() ? cycle.name() : "",
                        cycle.length(),
                        cycle.apart(),
                        Optional.ofNullable(person.line())))
                .orElse(List.of());
    }

    /**
     * Takes back a cycle's latest weeks: the ones before them go on, and its people stay on the lines that they had.
     */
    public static Unit withdrawn(Unit unit, Cycle cycle) {
        LocalDate since = requireNonNull(cycle.patterns().since());
        Cycle earlier = cycle.resized(
                        cycle.patterns().before(since).last().length(),
                        cycle.patterns().before(since).last().apart())
                .withPatterns(cycle.patterns().before(since));
        Map<Integer, Code> pins = new HashMap<>(cycle.pins());
        pins.entrySet()
                .removeIf(pin -> pin.getKey() >= earlier.length()
                        || !earlier.codeAt(pin.getKey()).equals(pin.getValue()));
        Unit back = unit.with(earlier.withPins(pins)
                        .withLoads(earlier.length() == cycle.length() && earlier.isWeekly() ? cycle.loads() : Map.of()))
                .withPeople(person -> {
                    Seats seats = person.seats();
                    boolean stays = isOn(seats, cycle, since.minusDays(1)) && isOn(seats, cycle, since);
                    return person.withSeats((stays ? new Seats(seats.dated().withoutChangeOn(since)) : seats)
                            .changing(
                                    cycle.name(),
                                    seat -> seat.line() != null
                                                    && seat.line() > earlier.lines()
                                                    && seat.equals(person.seat())
                                            ? new Seat(seat.cycle(), null)
                                            : seat));
                });
        return CycleEdits.seatEveryone(
                earlier.pattern().equals(cycle.pattern())
                        ? back
                        : withoutAdaptations(back, followers(unit, cycle, since), since));
    }

    private static boolean isOn(Seats seats, Cycle cycle, LocalDate date) {
        Seat seat = seats.on(date);
        return seat != null && seat.isOn(cycle.name());
    }

    private static List<PersonId> followers(Unit unit, Cycle cycle, LocalDate from) {
        return unit.people().stream()
                .filter(person -> person.follows(cycle) || isOn(person.seats(), cycle, from))
                .map(Person::id)
                .toList();
    }

    /** Adaptations were made for the old weeks, so those from the date on go. Edits by hand stay. */
    private static Unit withoutAdaptations(Unit unit, Collection<PersonId> people, LocalDate from) {
        return unit.edit()
                .deviations(Lists.without(
                        unit.deviations(),
                        deviation -> deviation.author() == Deviation.Author.SOLVER
                                && !deviation.pinned()
                                && people.contains(deviation.person())
                                && !deviation.date().isBefore(from)))
                .onCall(Lists.without(
                        unit.onCall(),
                        onCall -> onCall.author() == Deviation.Author.SOLVER
                                && onCall.calls().isEmpty()
                                && people.contains(onCall.person())
                                && !onCall.date().isBefore(from)))
                .build();
    }

    private static Unit settled(Unit before, Unit moved, Cycle cycle, Collection<PersonId> people, LocalDate from) {
        Unit result = withoutAdaptations(moved, people, from);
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
