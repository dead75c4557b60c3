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

/** How many of a cycle's weeks take each arc of its automaton. What flows into a node flows out. */
final class FlowModel {
    final Formula formula = new Formula();
    private final Map<Loop, List<Linear>> flows = new LinkedHashMap<>();
    /** For each loop, weekday and code, how many weeks hold it. */
    private final Map<Loop, Linear[][]> counts = new HashMap<>();

    private final Map<Integer, Linear> costs = new HashMap<>();

    FlowModel(List<Loop> loops, List<Charge> weekly, int codes, List<Integer> goals) {
        loops.forEach(loop -> add(loop, codes, goals));
        for (Charge charge : weekly) {
            Sum sum = (Sum) charge.primitive();
            Linear total = new Linear();
            for (Loop loop : loops) {
                IntStream.range(0, sum.size())
                        .filter(i -> sum.day(i) >= loop.first && sum.day(i) < loop.first + 7)
                        .forEach(i -> addDay(total, loop, sum.day(i) - loop.first, sum, i));
            }
            hold(charge, total, sum.bounds().min(), sum.bounds().max());
        }
    }

    private void add(Loop loop, int codes, List<Integer> goals) {
        List<Linear> flow =
                loop.arcs.stream().map(arc -> formula.newInteger(0, loop.weeks)).toList();
        Linear[][] count = new Linear[7][codes];
        Arrays.stream(count).forEach(day -> Arrays.setAll(day, code -> new Linear()));
        flows.put(loop, flow);
        counts.put(loop, count);
        Map<Integer, Linear> balances = new TreeMap<>();
        for (int i = 0; i < flow.size(); i++) {
            Automaton.Arc arc = loop.arcs.get(i);
            balances.computeIfAbsent(arc.from(), node -> new Linear()).add(flow.get(i), -1);
            balances.computeIfAbsent(arc.to(), node -> new Linear()).add(flow.get(i), 1);
            count[loop.automaton.weekday(arc.from())][loop.automaton.isRest(arc) ? codes - 1 : arc.code()].add(
                    flow.get(i), 1);
            for (int goal : goals) {
                cost(goal).add(flow.get(i), arc.price().in(goal));
            }
        }
        if (loop.automaton.codes() < codes) {
            Arrays.stream(count).forEach(day -> shareOut(day, loop.weeks));
        }
        balances.values().forEach(balance -> formula.requireBetween(balance, 0, 0, Lit.TRUE));
        formula.requireBetween(
                through(loop, arc -> loop.automaton.weekday(arc.from()) == 0), loop.weeks, loop.weeks, Lit.TRUE);
        for (Motif motif : loop.averaged) {
            Sum sum = (Sum) motif.charge().primitive();
            Linear total = new Linear();
            IntStream.range(0, sum.size())
                    .forEach(i -> addDay(total, loop, (motif.weekday() + sum.day(i)) % 7, sum, i));
            hold(
                    motif.charge(),
                    total,
                    (long) loop.weeks * sum.bounds().min(),
                    (long) loop.weeks * sum.bounds().max());
        }
        loop.cuts.forEach(nodes -> cut(loop, nodes));
    }

    /** A rhythm counts every shift as the first, and leaves open how many of each there are. */
    private void shareOut(Linear[] day, int weeks) {
        Linear unshared = day[0];
        for (int code = 0; code < day.length - 1; code++) {
            day[code] = formula.newInteger(0, weeks);
            unshared.add(day[code], -1);
        }
        formula.requireBetween(unshared, 0, 0, Lit.TRUE);
    }

    private void addDay(Linear total, Loop loop, int weekday, Sum sum, int index) {
        Linear[] count = requireNonNull(counts.get(loop))[weekday];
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

    private void cut(Loop loop, BitSet nodes) {
        Lit allOutside = formula.newLit();
        Lit allInside = formula.newLit();
        formula.requireBetween(through(loop, arc -> nodes.get(arc.from())), 0, 0, allOutside);
        formula.requireBetween(through(loop, arc -> !nodes.get(arc.from())), 0, 0, allInside);
        formula.requireBetween(
                through(loop, arc -> nodes.get(arc.from()) && !nodes.get(arc.to()))
                        .add(allOutside, 1)
                        .add(allInside, 1),
                1,
                Long.MAX_VALUE,
                Lit.TRUE);
    }

    private Linear through(Loop loop, Predicate<Automaton.Arc> counted) {
        List<Linear> flow = requireNonNull(flows.get(loop));
        Linear total = new Linear();
        IntStream.range(0, flow.size())
                .filter(i -> counted.test(loop.arcs.get(i)))
                .forEach(i -> total.add(flow.get(i), 1));
        return total;
    }

    Linear cost(int account) {
        return costs.computeIfAbsent(account, none -> new Linear());
    }

    /** Each arc, as often as it is taken. */
    List<Automaton.Arc> taken(Loop loop, Solution solution) {
        List<Linear> flow = requireNonNull(flows.get(loop));
        return IntStream.range(0, flow.size())
                .boxed()
                .flatMap(i -> Collections.nCopies((int) solution.valueOf(flow.get(i)), loop.arcs.get(i)).stream())
                .toList();
    }
}
