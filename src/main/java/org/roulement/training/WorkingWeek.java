package org.roulement.training;

import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** The edits that give a working week to people who have no cycle. */
public final class WorkingWeek {
    private WorkingWeek() {}

    /** Gives office hours to the posts that have none, so that their days are in the planning. */
    public static Unit withPostHours(Unit unit) {
        return withOpenings(unit, Opening::withSomeHours);
    }

    /** The same, and closes them at weekends. One that opens only then stays as it is. */
    public static Unit mondayToFriday(Unit unit) {
        return withOpenings(withPostHours(unit), opening -> {
            List<DayOfWeek> weekdays =
                    Lists.without(opening.weekdays(), day -> !Opening.MONDAY_TO_FRIDAY.contains(day));
            return weekdays.isEmpty() ? opening : opening.withWeekdays(weekdays);
        });
    }

    private static Unit withOpenings(Unit unit, UnaryOperator<Opening> change) {
        return unit.with(TrainingBook.of(unit)
                .withPosts(Post.allOf(unit).stream()
                        .map(post -> post.withOpening(change.apply(post.opening())))
                        .toList()));
    }

    /** The cycle that most of the colleagues with someone's job follow, or else most of the team. */
    public static Optional<Cycle> likelyCycle(Unit unit, Person person) {
        return unit.liveCycles().stream()
                .filter(Cycle::isDesigned)
                .max(Comparator.comparingLong((Cycle cycle) -> unit.membersOf(cycle).stream()
                                .filter(member -> member.job().equals(person.job()))
                                .count())
                        .thenComparingInt(cycle -> unit.membersOf(cycle).size()));
    }

    /** Those of some people who never have a cycle. */
    public static List<Person> neverSeated(Unit unit, List<PersonId> people) {
        return Lists.without(
                unit.people(),
                person ->
                        !people.contains(person.id()) || person.seats().latest().isPresent());
    }

    /** Puts those people on the emptiest line of their likely cycle. */
    public static Unit seated(Unit unit, List<PersonId> people) {
        List<Person> unseated = neverSeated(unit, people);
        return CycleEdits.seatEveryone(unit.withPeople(person -> likelyCycle(unit, person)
                .filter(cycle -> unseated.contains(person))
                .map(cycle -> person.withSeat(new Seat(cycle.name(), null)))
                .orElse(person)));
    }
}
