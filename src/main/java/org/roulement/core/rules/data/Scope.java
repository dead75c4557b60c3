package org.roulement.core.rules.data;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.work.Cycle;

/**
 * Whom a rule is about: those who fit every part that is given. With none, that is everyone, newcomers included.
 *
 * @param who named people; null for any
 */
public record Scope(
        @Nullable List<PersonId> who,
        @Nullable String skill,
        @Nullable String cycle,
        List<PersonId> except) {
    public static final Scope EVERYONE = new Scope(null, null, null, List.of());

    public Scope {
        who = who == null ? null : List.copyOf(who);
        except = List.copyOf(except);
    }

    public static Scope of(List<PersonId> people) {
        return new Scope(people, null, null, List.of());
    }

    public boolean includes(Person person) {
        return (who == null || who.contains(person.id()))
                && (skill == null || person.skills().contains(skill))
                && (cycle == null || cycle.equals(person.cycle()))
                && !except.contains(person.id());
    }

    /** The same on a date, by the skills and the seat of that day. */
    public boolean includes(Person person, LocalDate date) {
        Seat seat = person.seats().on(date);
        return (who == null || who.contains(person.id()))
                && (skill == null || person.holds(skill, date))
                && (cycle == null || (seat != null && seat.isOn(cycle)))
                && !except.contains(person.id());
    }

    /** Whether the date can make a difference for someone. */
    public boolean isDatedFor(Person person) {
        return (skill != null && person.hasDatedSkills())
                || (cycle != null && person.seats().since() != null);
    }

    /** Whether it takes someone in on any of these days. */
    public boolean includes(Person person, DateRange days) {
        return isDatedFor(person) ? days.dates().stream().anyMatch(date -> includes(person, date)) : includes(person);
    }

    /** Whether it would take in anyone at all who joined this cycle. */
    public boolean includesAllOf(Cycle followed) {
        return who == null && skill == null && (cycle == null || cycle.equals(followed.name()));
    }

    public Scope withCycle(@Nullable String name) {
        return new Scope(who, skill, name, except);
    }

    Scope without(PersonId id) {
        return new Scope(
                who == null ? null : Lists.without(who, id::equals), skill, cycle, Lists.without(except, id::equals));
    }
}
