package org.roulement.rules;

import java.util.List;
import org.roulement.model.Cycle;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.rules.kind.Clause;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Ring;

/**
 * The rules that bear on one cycle. Each of its people lives the whole of it in turn, so a rule that concerns one of
 * them concerns the cycle. A cycle that nobody follows yet is held to the rules for everyone.
 */
public record LoweredCycle(Cycle cycle, Ring timeline, List<Person> members, List<Lowered> rules) {
    public static LoweredCycle of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        List<Person> members = unit.membersOf(cycle);
        return new LoweredCycle(
                cycle,
                ring,
                members,
                Provision.onCycles(unit).stream()
                        .filter(provision -> !provision.isOnTeam()
                                && (members.isEmpty()
                                        ? provision.rule().scope().includesAllOf(cycle)
                                        : members.stream().anyMatch(provision.rule()::concerns)))
                        .map(provision -> provision.lowered(unit, ring, List.of()))
                        .toList());
    }

    /** Whether someone lives a clause of this phase, or might once they are given a line. */
    public boolean isLived(Provision provision, Clause.Phase phase) {
        return members.isEmpty()
                || members.stream()
                        .filter(provision.rule()::concerns)
                        .map(Person::line)
                        .anyMatch(line -> line == null || phase.binds(line));
    }
}
