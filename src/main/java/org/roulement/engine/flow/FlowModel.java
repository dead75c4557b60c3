package org.roulement.engine.flow;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.engine.Charge;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.Solution;

/**
 * The CP-SAT model of a circulation: an integer for each arc, which is how many of a cycle's weeks take it. What flows
 * into a node flows out.
 */
final class FlowModel {
    final Formula formula = new Formula();
    private final Map<CycleGraph, List<Linear>> flows = new LinkedHashMap<>();
    /** For each graph, weekday and code, how many weeks hold it. */
    private final Map<CycleGraph, Linear[][]> counts = new HashMap<>();

    private final Map<Integer, Linear> costs = new HashMap<>();

    FlowModel(List<CycleGraph> graphs, List<Charge> weekdaySums, int codes, List<Integer> goals) {
        graphs.forEach(graph -> add(graph, codes, goals));
        for (Charge charge : weekdaySums) {
            Sum sum = (Sum) charge.primitive();
            Linear total = new Linear();
            for (CycleGraph graph : graphs) {
                IntStream.range(0, sum.size())
                        .filter(i -> sum.day(i) >= graph.first && sum.day(i) < graph.first + 7)
                        .forEach(i -> addDay(total, graph, sum.day(i) - graph.first, sum, i));
            }
            hold(charge, total, sum.bounds().min(), sum.bounds().max());
        }
    }

    private void add(CycleGraph graph, int codes, List<Integer> goals) {
        List<Linear> flow = graph.arcs.stream()
                .map(arc -> formula.newInteger(0, graph.weeks))
                .toList();
        Linear[][] count = new Linear[7][codes];
        Arrays.stream(count).forEach(day -> Arrays.setAll(day, code -> new Linear()));
        flows.put(graph, flow);
        counts.put(graph, count);
        Map<Integer, Linear> balances = new TreeMap<>();
        for (int i = 0; i < flow.size(); i++) {
            Automaton.Arc arc = graph.arcs.get(i);
            balances.computeIfAbsent(arc.from(), node -> new Linear()).add(flow.get(i), -1);
            balances.computeIfAbsent(arc.to(), node -> new Linear()).add(flow.get(i), 1);
            count[graph.automaton.weekday(arc.from())][graph.automaton.isRest(arc) ? codes - 1 : arc.code()].add(
                    flow.get(i), 1);
            for (int goal : goals) {
                cost(goal).add(flow.get(i), arc.costs().in(goal));
            }
        }
        if (graph.automaton.codes() < codes) {
            Arrays.stream(count).forEach(day -> shareOut(day, graph.weeks));
        }
        balances.values().forEach(balance -> formula.requireBetween(balance, 0, 0, Lit.TRUE));
        formula.requireBetween(
                through(graph, arc -> graph.automaton.weekday(arc.from()) == 0), graph.weeks, graph.weeks, Lit.TRUE);
        for (RecurringCharge recurring : graph.averaged) {
            Sum sum = (Sum) recurring.charge().primitive();
            Linear total = new Linear();
            IntStream.range(0, sum.size())
                    .forEach(i -> addDay(total, graph, (recurring.weekday() + sum.day(i)) % 7, sum, i));
            hold(
                    recurring.charge(),
                    total,
                    (long) graph.weeks * sum.bounds().min(),
                    (long) graph.weeks * sum.bounds().max());
        }
        graph.cuts.forEach(nodes -> cut(graph, nodes));
    }

    /**
     * An automaton of work and rest counts all work as shift 0. This splits that count freely among the real shifts.
     */
    private void shareOut(Linear[] day, int weeks) {
        Linear unshared = day[0];
        for (int code = 0; code < day.length - 1; code++) {
            day[code] = formula.newInteger(0, weeks);
            unshared.add(day[code], -1);
        }
        formula.requireBetween(unshared, 0, 0, Lit.TRUE);
    }

    private void addDay(Linear total, CycleGraph graph, int weekday, Sum sum, int index) {
        Linear[] count = requireNonNull(counts.get(graph))[weekday];
        for (int code = 0; code < count.length; code++) {
            total.add(count[code], sum.weight(index, code));
        }
    }

    private void hold(Charge charge, Linear total, long min, long max) {
        if (charge.isBinding()) {
            formula.requireBetween(total, min, max, Lit.TRUE);
        } else {
            cost(charge.account())
                    .add(formula.under(total, min, Lit.TRUE), charge.weight())
                    .add(max >= Bounds.UNLIMITED ? Linear.of(0) : formula.over(total, max, Lit.TRUE), charge.weight());
        }
    }

    private void cut(CycleGraph graph, BitSet nodes) {
        Lit allOutside = formula.newLit();
        Lit allInside = formula.newLit();
        formula.requireBetween(through(graph, arc -> nodes.get(arc.from())), 0, 0, allOutside);
        formula.requireBetween(through(graph, arc -> !nodes.get(arc.from())), 0, 0, allInside);
        formula.requireBetween(
                through(graph, arc -> nodes.get(arc.from()) && !nodes.get(arc.to()))
                        .add(allOutside, 1)
                        .add(allInside, 1),
                1,
                Long.MAX_VALUE,
                Lit.TRUE);
    }

    private Linear through(CycleGraph graph, Predicate<Automaton.Arc> counted) {
        List<Linear> flow = requireNonNull(flows.get(graph));
        Linear total = new Linear();
        IntStream.range(0, flow.size())
                .filter(i -> counted.test(graph.arcs.get(i)))
                .forEach(i -> total.add(flow.get(i), 1));
        return total;
    }

    Linear cost(int account) {
        return costs.computeIfAbsent(account, none -> new Linear());
    }

    /** Each arc, as often as it is taken. */
    List<Automaton.Arc> taken(CycleGraph graph, Solution solution) {
        List<Linear> flow = requireNonNull(flows.get(graph));
        return IntStream.range(0, flow.size())
                .boxed()
                .flatMap(i -> Collections.nCopies((int) solution.valueOf(flow.get(i)), graph.arcs.get(i)).stream())
                .toList();
    }
}
