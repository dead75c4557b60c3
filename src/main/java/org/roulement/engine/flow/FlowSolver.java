package org.roulement.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.engine.Charge;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Solution;

/**
 * Designs cycles of whole weeks, laid end to end in one row, as integer flows through an automaton. A flow that is not
 * connected is cut off and the model is solved again (lazy subtour elimination).
 *
 * <p>Charges that come back every week go into the automaton, and sums that treat all weeks alike are sums of arcs. Any
 * other charge is loosened or left out. The model is then a relaxation: "impossible" and the lower bounds are still
 * true, but a row has to be checked.
 */
public final class FlowSolver {
    /** How many random Euler circuits of a flow are tried: one may be spliced where another cannot. */
    private static final int READINGS = 4;

    private final int length;
    private final int codes;
    private final List<Integer> goals;
    private final List<Charge> weekdaySums = new ArrayList<>();
    private final List<CycleGraph> graphs;

    /** A cycle's place in the row. */
    public record Segment(int first, int weeks) {
        boolean holds(Charge charge) {
            IntSummaryStatistics days = new IntSummaryStatistics();
            charge.primitive().forEachDay(days);
            return days.getMin() >= first && days.getMax() < first + 7 * weeks;
        }
    }

    /**
     * Compiles the rules.
     *
     * @param rules charges, rule by rule
     * @param domains the codes that each day of the row may hold
     * @param goals the accounts to minimise, in order
     * @param mostNodes how large an automaton may grow
     */
    public FlowSolver(
            List<Segment> segments, List<List<Charge>> rules, long[] domains, List<Integer> goals, int mostNodes) {
        length = domains.length;
        codes = Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(domains).reduce(0, (a, b) -> a | b));
        this.goals = goals;
        List<List<Charge>> others = new ArrayList<>();
        for (List<Charge> rule : rules) {
            List<Charge> local = new ArrayList<>();
            rule.forEach(charge -> (isWeekdaySum(charge, segments) ? weekdaySums : local).add(charge));
            others.add(local);
        }
        int accounts = 1 + goals.stream().mapToInt(goal -> goal).max().orElse(0);
        graphs = segments.stream()
                .map(segment -> CycleGraph.of(segment, others, domains, codes, accounts, mostNodes))
                .toList();
    }

    private FlowSolver(FlowSolver compiled, List<Charge> sums) {
        length = compiled.length;
        codes = compiled.codes;
        goals = compiled.goals;
        graphs = compiled.graphs;
        weekdaySums.addAll(compiled.weekdaySums);
        weekdaySums.addAll(sums);
    }

    /**
     * The same rules, not compiled again, with more sums to which each weekday adds the same in every week. Both share
     * their cuts, which hold for any cycle.
     */
    public FlowSolver with(List<Charge> sums) {
        return new FlowSolver(this, sums);
    }

    /** Whether it is a sum to which each weekday adds the same in every week of a cycle. */
    private boolean isWeekdaySum(Charge charge, List<Segment> segments) {
        if (!(charge.primitive() instanceof Sum sum)
                || sum.bounds().minOnlyIf().size() > 0
                || segments.stream().allMatch(segment -> segment.weeks() > sum.size())) {
            return false;
        }
        int[][] weights = new int[length][codes];
        for (int i = 0; i < sum.size(); i++) {
            for (int code = 0; code < codes; code++) {
                weights[sum.day(i)][code] += sum.weight(i, code);
            }
        }
        return segments.stream()
                .allMatch(segment -> IntStream.range(7, 7 * segment.weeks())
                        .allMatch(day ->
                                Arrays.equals(weights[segment.first() + day], weights[segment.first() + day % 7])));
    }

    /**
     * Tells the listener of rows as they come, and goes on until a best flow is in one piece, or the listener wants no
     * more.
     *
     * @return as its best, costs in the goals that no row gets under, compared in order
     */
    public Outcome<List<Long>> solve(Search search, Predicate<byte[]> wantsMore) {
        return solve(graphs, goals, search, wantsMore, true);
    }

    /**
     * Whether the problem is proved impossible even with all shifts merged into one. What keeps a flow disconnected
     * mostly shows in the rhythm of work and rest alone, where the proof is far shorter.
     */
    private boolean hasNoRhythm(Search search) {
        List<CycleGraph> rhythms =
                graphs.stream().flatMap(graph -> graph.rhythm().stream()).toList();
        return codes > 2
                && rhythms.size() == graphs.size()
                && solve(rhythms, List.of(), search.part(search.remaining().dividedBy(4)), row -> false, false)
                        instanceof Outcome.Impossible;
    }

    private Outcome<List<Long>> solve(
            List<CycleGraph> asked,
            List<Integer> objectives,
            Search search,
            Predicate<byte[]> wantsMore,
            boolean mayCoarsen) {
        Random random = new Random(search.seed());
        Outcome<List<Long>> floors = new Outcome.NoAnswer<>();
        for (int round = 0; !search.isOver(); round++) {
            if (round == 1 && mayCoarsen && objectives.isEmpty() && hasNoRhythm(search)) {
                return new Outcome.Impossible<>(Explanation.NONE);
            }
            FlowModel model = new FlowModel(asked, weekdaySums, codes, objectives);
            List<Linear> costs = objectives.stream().map(model::cost).toList();
            List<Goal> ranked = costs.isEmpty()
                    ? List.of(Goal.NONE)
                    : costs.stream()
                            .map(cost -> Goal.ranked(cost, search.remaining().dividedBy(2)))
                            .toList();
            Outcome<Solution> outcome = CpSat.solve(model.formula, ranked, search, CpSat.Style.FLOW, solution -> {});
            Solution solution = outcome.proposal().orElse(null);
            if (solution == null) {
                return outcome instanceof Outcome.Impossible ? new Outcome.Impossible<>(Explanation.NONE) : floors;
            }
            floors = outcome instanceof Outcome.Best
                    ? new Outcome.Best<>(costs.stream().map(solution::valueOf).toList())
                    : floors;
            byte[] row = new byte[length];
            boolean joined = true;
            boolean cut = false;
            for (CycleGraph graph : asked) {
                int cuts = graph.cuts.size();
                joined &= read(graph, model.taken(graph, solution), random, row);
                cut |= graph.cuts.size() > cuts;
            }
            if ((joined && !wantsMore.test(row)) || !cut) {
                return floors;
            }
        }
        return floors;
    }

    /**
     * Writes a flow into the row if it can be made one cycle. If it is in pieces, that is ruled out for the next time.
     */
    private boolean read(CycleGraph graph, List<Automaton.Arc> flow, Random random, byte[] row) {
        EulerCircuits circuits = new EulerCircuits(graph.automaton, goals);
        List<List<Automaton.Arc>> pieces = circuits.pieces(flow, random);
        if (pieces.size() > 1) {
            graph.separate(pieces);
        }
        for (int reading = 0; reading < READINGS && pieces.size() > 1; reading++) {
            pieces = circuits.spliced(
                    circuits.pieces(pieces.stream().flatMap(List::stream).toList(), random));
        }
        if (pieces.size() > 1) {
            graph.separate(pieces);
            return false;
        }
        for (int day = 0; day < 7 * graph.weeks; day++) {
            row[graph.first + day] = (byte) pieces.get(0).get(day).code();
        }
        return true;
    }
}
