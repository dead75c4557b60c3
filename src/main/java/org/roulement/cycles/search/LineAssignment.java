package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;

/**
 * Chooses who takes which line on the day when people move onto a cycle, so that the fewest rules break across that
 * day. It is an assignment problem, solved by CP-SAT.
 */
public final class LineAssignment {
    /** Enough to outweigh any number of people moved for nothing. */
    private static final int A_WISH = 1_000;

    private static final int A_BREACH = 100 * A_WISH;

    private LineAssignment() {}

    /**
     * Those who move onto a cycle on a date trade lines, so that the join breaks the fewest rules, then the fewest
     * wishes. A trade that would make the cycles themselves any worse is not made, and nobody leaves their crew.
     */
    public static Unit smoothed(Unit unit, Cycle cycle, LocalDate date, Search search) {
        Unit best = unit;
        List<Person> movers = Lists.without(
                unit.membersOf(cycle),
                person -> !date.equals(person.seats().since())
                        || person.line() == null
                        || unit.crewOf(person.seat()).isPresent());
        Map<List<Boolean>, List<Person>> alike = movers.stream()
                .collect(
                        Collectors.groupingBy(person -> traits(unit, person), LinkedHashMap::new, Collectors.toList()));
        for (List<Person> group : alike.values()) {
            Unit traded = traded(best, group, date, search);
            CycleReport before = CycleCheck.of(best);
            CycleReport after = CycleCheck.of(traded);
            best = after.broken() <= before.broken() && after.belowTarget() <= before.belowTarget() ? traded : best;
        }
        return best;
    }

    private static List<Boolean> traits(Unit unit, Person person) {
        return unit.usualNeeds().stream()
                .map(need -> unit.qualifies(person, need.subject().skill(), null))
                .toList();
    }

    private static Unit traded(Unit unit, List<Person> group, LocalDate date, Search search) {
        int size = group.size();
        Formula formula = new Formula();
        Linear cost = new Linear();
        Lit[][] takes = new Lit[size][size];
        // Each rotation of the seats prices one seat for every person, so n checks fill the n by n costs.
        for (int further = 0; further < size; further++) {
            int by = further;
            List<Finding> findings = JoinCheck.on(seated(unit, group, person -> (person + by) % size), date);
            if (further == 0 && findings.isEmpty()) {
                return unit;
            }
            for (int person = 0; person < size; person++) {
                PersonId id = group.get(person).id();
                Lit lit = formula.newLit();
                takes[person][(person + further) % size] = lit;
                cost.add(
                        lit,
                        (further == 0 ? 0 : 1)
                                + findings.stream()
                                        .filter(finding -> finding.people().contains(id))
                                        .mapToLong(LineAssignment::weightOf)
                                        .sum());
            }
        }
        for (int i = 0; i < size; i++) {
            int seat = i;
            formula.requireExactlyOne(List.of(takes[i]));
            formula.requireExactlyOne(Arrays.stream(takes).map(row -> row[seat]).toList());
        }
        return CpSat.solve(
                        formula,
                        List.of(Goal.ranked(cost, search.remaining())),
                        search,
                        CpSat.Style.QUICK,
                        solution -> {})
                .proposal()
                .map(solution -> seated(
                        unit,
                        group,
                        person -> IntStream.range(0, size)
                                .filter(seat -> solution.holds(takes[person][seat]))
                                .findFirst()
                                .orElseThrow()))
                .orElse(unit);
    }

    /** A total over weeks can be made up later, and a short rest cannot. */
    private static long weightOf(Finding finding) {
        return finding.isBinding() ? (finding.breach().length() <= 14 ? 10L : 1L) * A_BREACH : A_WISH;
    }

    /** With each of a group on the seat that the n-th of them has. */
    private static Unit seated(Unit unit, List<Person> group, IntUnaryOperator seatOf) {
        return unit.withPeople(person -> group.contains(person)
                ? person.withSeat(requireNonNull(person.seat())
                        .withLine(group.get(seatOf.applyAsInt(group.indexOf(person)))
                                .line()))
                : person);
    }
}
