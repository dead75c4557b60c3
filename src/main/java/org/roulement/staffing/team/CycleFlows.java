package org.roulement.staffing.team;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Charge;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.flow.FlowSolver;

/**
 * Asks the flow model whether a cycle can put enough of each shift in each weekday's column. The generator keeps its
 * automaton small, to answer at once; here it may hold all of the law, and is compiled once for every size of team.
 */
final class CycleFlows {
    private static final int MOST_NODES = 6_000;

    private final AnonymousUnit anonymous;
    private final long shifts;
    private final Map<Rules, Compiled> compiled = new HashMap<>();

    /** A team that leaves lines empty may escape the rules on fixed spans, which bind only some lines. */
    private record Rules(int weeks, Set<Integer> moduli) {}

    private record Compiled(FlowSolver solver, List<Charge> charges) {}

    /**
     * With only some of the shifts the automaton is smaller, and may hold more rules; but it proves nothing of the
     * others.
     */
    CycleFlows(AnonymousUnit anonymous, long shifts) {
        this.anonymous = anonymous;
        this.shifts = shifts;
    }

    /**
     * A lawful cycle whose columns meet some needs; or the proof that there is none.
     *
     * @param needs for one person on each line
     */
    Outcome<Cycle> solve(Size size, List<Need> needs, Search search, Duration slice) {
        Unit even =
                anonymous.team(size.weeks(), size.weeks()).edit().demand(needs).build();
        Set<Integer> moduli = IntStream.rangeClosed(1, size.weeks())
                .filter(modulus -> modulus == 1
                        || (size.weeks() % modulus == 0 && size.people() > size.weeks() - size.weeks() / modulus))
                .boxed()
                .collect(Collectors.toSet());
        Compiled rules = compiled.computeIfAbsent(new Rules(size.weeks(), moduli), first -> compile(even, moduli));
        Alphabet alphabet = new Alphabet(even);
        List<Charge> columns = Places.covers(even).stream()
                .map(cover -> column(alphabet, cover, size.weeks()))
                .toList();
        List<Cycle> found = new ArrayList<>();
        Outcome<List<Long>> outcome = rules.solver.with(columns).solve(search.part(slice), row -> {
            if (Stream.concat(rules.charges.stream(), columns.stream()).allMatch(charge -> charge.cost(row) == 0)) {
                found.add(Cycle.of(
                        AnonymousUnit.CYCLE,
                        IntStream.range(0, row.length)
                                .mapToObj(day -> alphabet.code(row[day]))
                                .toList()));
            }
            return found.isEmpty();
        });
        return !found.isEmpty()
                ? new Outcome.Best<>(found.get(0))
                : outcome instanceof Outcome.Impossible
                        ? new Outcome.Impossible<>(Explanation.NONE)
                        : new Outcome.NoAnswer<>();
    }

    private Compiled compile(Unit even, Set<Integer> moduli) {
        LoweredCycle lowered = LoweredCycle.of(even, even.cycles().get(0));
        List<List<Charge>> rules = lowered.rules().stream()
                .filter(Lowered::isBinding)
                .map(rule -> rule.clauses().stream()
                        .filter(clause -> moduli.contains(clause.phase().modulus()))
                        .map(clause -> new Charge(clause.primitive(), Charge.BINDING, 1))
                        .toList())
                .toList();
        long[] domains = new long[lowered.timeline().size()];
        Arrays.fill(
                domains, shifts | Alphabet.only(lowered.timeline().alphabet().rest()));
        return new Compiled(
                new FlowSolver(
                        List.of(new FlowSolver.Segment(0, lowered.timeline().weeks())),
                        rules,
                        domains,
                        List.of(),
                        MOST_NODES),
                rules.stream().flatMap(List::stream).toList());
    }

    /** A day's cover, as a sum over that weekday in every week. */
    private static Charge column(Alphabet alphabet, Cover cover, int weeks) {
        List<Cover.Starts> starts = cover.shifts();
        int[] days = new int[weeks * starts.size()];
        int[][] weights = new int[days.length][];
        for (int index = 0; index < days.length; index++) {
            Cover.Starts each = starts.get(index % starts.size());
            days[index] = 7 * (index / starts.size()) + each.cell() % 7;
            weights[index] = alphabet.ones(each.codes());
        }
        return new Charge(new Sum(days, weights, Bounds.between(cover.least(), cover.most())), Charge.BINDING, 1);
    }
}
