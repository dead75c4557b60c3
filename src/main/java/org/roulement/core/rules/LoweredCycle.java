package org.roulement.core.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * The rules that bear on one cycle. Each of its people lives the whole of it in turn, so a rule that concerns one of
 * them concerns the cycle. A cycle that nobody follows yet is held to the rules for everyone.
 */
public record LoweredCycle(Cycle cycle, Ring timeline, List<Person> members, List<Lowered> rules) {
    /**
     * The cycle as it is drawn. A rule that only concerns people with days of their own is left to {@link #of(Unit,
     * Cycle, Person)}.
     */
    public static LoweredCycle of(Unit unit, Cycle cycle) {
        List<Person> members = unit.membersOf(cycle);
        List<Person> whole = Lists.minus(members, OwnDays.takers(unit, cycle));
        return of(
                unit,
                cycle,
                members,
                rule -> whole.stream().anyMatch(rule::concerns)
                        || (rule.scope().includesAllOf(cycle)
                                && whole.isEmpty()
                                && (members.isEmpty() || members.stream().allMatch(rule::concerns))));
    }

    /** The cycle as one person lives it. */
    public static LoweredCycle of(Unit unit, Cycle cycle, Person person) {
        return of(unit, cycle, List.of(person), rule -> rule.concerns(person) && !CycleTerms.isOnWeeksAsDrawn(rule));
    }

    private static LoweredCycle of(Unit unit, Cycle cycle, List<Person> members, Predicate<Rule> bears) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        return new LoweredCycle(
                cycle,
                ring,
                members,
                Provision.onCycles(unit).stream()
                        .filter(provision -> !provision.isOnTeam() && bears.test(provision.rule()))
                        .map(provision -> provision.lowered(unit, ring, List.of()))
                        .toList());
    }

    /** The turns of the cycle's lines, of which most cycles have just one: see {@link Cycle#turnOf}. */
    public List<Integer> turns() {
        return IntStream.rangeClosed(1, cycle.lines())
                .map(cycle::turnOf)
                .distinct()
                .boxed()
                .toList();
    }

    /** Whether a clause of this phase, on this turn of the cycle, binds someone on a line. */
    public boolean binds(Clause.Phase phase, int turn, int line) {
        return cycle.turnOf(line) == turn && phase.binds(cycle, line);
    }

    /** The clauses of a rule that someone lives on a turn, or might once they are given a line. */
    public Lowered lived(Lowered rule, int turn) {
        Map<Clause.Phase, Boolean> lived = new HashMap<>();
        return rule.keeping(clause -> lived.computeIfAbsent(
                clause.phase(),
                phase -> members.isEmpty()
                        || members.stream()
                                .filter(rule.provision().rule()::concerns)
                                .map(Person::line)
                                .anyMatch(line -> line == null || binds(phase, turn, line))));
    }
}
