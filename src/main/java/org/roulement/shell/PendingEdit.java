package org.roulement.shell;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleDates;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.Reach;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;

/**
 * An edit that is not stored yet, and what it would do to the days that are past, published or closed.
 *
 * @param until the last of those days
 */
public record PendingEdit(Unit before, Unit after, LocalDate until) {
    public static PendingEdit of(Unit before, Unit after, LocalDate today) {
        return new PendingEdit(before, UnitValidator.validated(after), Reach.settledUntil(before, today));
    }

    /** Whether it changes more than what is entered for a day. */
    public static boolean changesFacts(Unit before, Unit after) {
        return FromDate.applies(before, after) || !Reach.undated(before).equals(Reach.undated(after));
    }

    /** Whether it changes settled days. A unit that is being set up has none, even if its start is past. */
    public boolean reachesSettledDays() {
        return isInUse() && !reach(null).isEmpty();
    }

    private boolean isInUse() {
        if (before.closedUntil() != null || !before.publications().isEmpty()) {
            return true;
        }
        return !until.isBefore(before.start())
                && new DateRange(before.start(), until)
                        .byMonth().stream()
                                .map(month -> Planning.of(before, month))
                                .anyMatch(planning -> IntStream.range(
                                                0, before.people().size())
                                        .anyMatch(person ->
                                                !planning.worked(person).isZero()));
    }

    /** For one that does, whether a date would spare some of those days. */
    public boolean takesDate() {
        try {
            Reach left = reach(until.plusDays(1));
            return left.isEmpty() || !left.equals(reach(null));
        } catch (BadInput onlyWhole) {
            return false;
        }
    }

    /** The unit with the edit holding from a date, or with none as it was made. */
    public Unit from(@Nullable LocalDate date) {
        return date == null ? after : UnitValidator.validated(CycleDates.dated(withOwnDates(date), after, date));
    }

    public Reach reach(@Nullable LocalDate date) {
        return Reach.of(before, from(date), until);
    }

    /** The unit before, with the facts that the edit dates itself already in it, so that no other date moves them. */
    private Unit withOwnDates(LocalDate date) {
        List<Person> people = after.people().stream()
                .flatMap(person -> before
                        .person(person.id())
                        .map(old -> withOwnDates(old, person, date))
                        .or(() -> Optional.of(person)
                                .filter(newcomer -> newcomer.contract().dates().from() != null))
                        .stream())
                .toList();
        return before.edit()
                .people(Stream.concat(
                                people.stream(),
                                before.people().stream()
                                        .filter(old -> after.person(old.id()).isEmpty()))
                        .toList())
                .shifts(before.shifts().stream()
                        .map(old -> after.shift(old.code())
                                .filter(shift -> isDated(old.times(), shift.times(), date)
                                        || correctsEarlier(old.times(), shift.times(), date))
                                .orElse(old))
                        .toList())
                .cycles(before.cycles().stream()
                        .map(old -> after.cycle(old.name())
                                .filter(cycle -> isDated(old.patterns(), cycle.patterns(), date))
                                .orElse(old))
                        .toList())
                .build();
    }

    private Person withOwnDates(Person old, Person person, LocalDate date) {
        // Lines that are renumbered move on the day when their cycle's weeks began, which nobody chose now.
        boolean renumbered = before.cycles().stream()
                .anyMatch(cycle -> person.follows(cycle)
                        && old.follows(cycle)
                        && Objects.equals(
                                cycle.patterns().since(), person.seats().since()));
        List<String> dated = Lists.without(List.copyOf(person.skillsFrom().keySet()), old.skills()::contains);
        boolean ownTime = isDated(old.contract().time(), person.contract().time(), date)
                || correctsEarlier(old.contract().time(), person.contract().time(), date);
        boolean ownSeats = (!renumbered
                        && isDated(old.seats().dated(), person.seats().dated(), date))
                || (before.cycles().equals(after.cycles())
                        && correctsEarlier(old.seats().dated(), person.seats().dated(), date));
        return old.withContract(ownTime ? person.contract() : old.contract())
                .withSeats(ownSeats ? person.seats() : old.seats())
                .withSkills(Stream.concat(old.skills().stream(), dated.stream()).toList());
    }

    /** Whether an edit leaves a fact as it was until a new date of its own, or until after the one that is given. */
    private static <T> boolean isDated(Dated<T> old, Dated<T> edited, LocalDate given) {
        return old.firstDifference(edited, LocalDate.MIN)
                .filter(date -> date.isAfter(given)
                        || edited.changes().stream()
                                .anyMatch(change -> !change.from().isAfter(date)
                                        && old.changes().stream()
                                                .noneMatch(known -> known.from().equals(change.from()))))
                .isPresent();
    }

    /** Whether it is aimed at a value that has ended by a date. From that date, nothing of it would be left. */
    private static <T> boolean correctsEarlier(Dated<T> old, Dated<T> edited, LocalDate date) {
        return !old.equals(edited) && old.firstDifference(edited, date).isEmpty();
    }
}
