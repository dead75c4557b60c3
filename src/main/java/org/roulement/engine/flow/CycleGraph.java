package org.roulement.engine.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.engine.Charge;

/**
 * The graph that one cycle's flow runs on: its automaton, the sums that did not fit in it, and the connectivity cuts
 * found so far.
 */
final class CycleGraph {
    /** A total over more days than this has too many states to be worth trying. */
    private static final int LONGEST_TOTAL = 23;

    final int first;
    final int weeks;
    final Automaton automaton;
    final List<Automaton.Arc> arcs;
    /** Sums that are only held on average over the weeks. */
    final List<RecurringCharge> averaged;
    /** Sets of nodes that a cycle must stay in, stay out of, or leave. */
    final Set<BitSet> cuts = new LinkedHashSet<>();

    private CycleGraph(int first, int weeks, Automaton automaton, List<RecurringCharge> averaged) {
        this.first = first;
        this.weeks = weeks;
        this.automaton = automaton;
        this.averaged = averaged;
        arcs = automaton.recurrentArcs();
    }

    /**
     * Takes the rules one by one, the binding and the short first, each unless it would make the automaton too large.
     */
    static CycleGraph of(
            FlowSolver.Segment segment,
            List<List<Charge>> rules,
            long[] domains,
            int codes,
            int accounts,
            int mostNodes) {
        int first = segment.first();
        long[] byWeekday = new long[7];
        IntStream.range(0, 7 * segment.weeks()).forEach(day -> byWeekday[day % 7] |= domains[first + day]);
        Automaton built = Automaton.allowing(byWeekday, codes, accounts);
        List<RecurringCharge> averaged = new ArrayList<>();
        List<List<RecurringCharge>> recurringCharges = rules.stream()
                .map(charges -> RecurringCharge.among(
                        charges.stream()
                                .filter(segment::holds)
                                .map(charge -> first == 0 ? charge : charge.mapped(day -> day - first))
                                .toList(),
                        7 * segment.weeks()))
                .filter(found -> !found.isEmpty())
                .sorted(Comparator.<List<RecurringCharge>>comparingInt(
                                found -> found.get(0).charge().account())
                        .thenComparingInt(found -> found.stream()
                                .mapToInt(RecurringCharge::span)
                                .max()
                                .orElseThrow()))
                .toList();
        for (List<RecurringCharge> rule : recurringCharges) {
            Optional<Automaton> larger = rule.stream().allMatch(CycleGraph::mayFit)
                    ? built.with(rule, 4 * mostNodes).filter(each -> each.nodes() <= mostNodes)
                    : Optional.empty();
            built = larger.orElse(built);
            if (larger.isEmpty()) {
                averaged.addAll(
                        Lists.without(rule, recurring -> !(recurring.charge().primitive() instanceof Sum)));
            }
        }
        return new CycleGraph(first, segment.weeks(), built, averaged);
    }

    private static boolean mayFit(RecurringCharge recurring) {
        return ChargeTracker.canFollow(recurring)
                && (recurring.charge().primitive() instanceof Ban || recurring.span() <= LONGEST_TOTAL);
    }

    /** The same cycle, seen only as days of work and of rest. */
    Optional<CycleGraph> rhythm() {
        return automaton.rhythms(4 * automaton.nodes()).map(coarse -> new CycleGraph(first, weeks, coarse, averaged));
    }

    /** Adds cuts that forbid a flow to fall into these disconnected pieces again. */
    void separate(List<List<Automaton.Arc>> pieces) {
        for (List<Automaton.Arc> piece : pieces) {
            BitSet nodes = new BitSet();
            piece.forEach(arc -> nodes.set(arc.from()));
            cuts.add(nodes);
            cuts.add(withAnyShifts(piece));
        }
    }

    /**
     * The nodes of all the walks that work and rest when a piece does. What keeps pieces apart is mostly that rhythm,
     * as when five days on and two off never leave their weekdays. A cut round the piece alone would only bring the
     * same rhythm back with other shifts.
     */
    private BitSet withAnyShifts(List<Automaton.Arc> piece) {
        BitSet reached = new BitSet();
        BitSet today = new BitSet();
        today.set(piece.get(0).from());
        for (int day = 0; day < 2 * piece.size(); day++) {
            boolean rests = automaton.isRest(piece.get(day % piece.size()));
            BitSet next = new BitSet();
            today.stream().forEach(node -> {
                BitSet alone = new BitSet();
                alone.set(node);
                BitSet onward = automaton.after(alone, rests);
                reached.set(node, reached.get(node) || !onward.isEmpty());
                next.or(onward);
            });
            today = next;
        }
        return reached;
    }
}
