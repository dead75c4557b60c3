package org.roulement.core.rules.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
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
