package org.roulement.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.time.Alphabet;

/**
 * A weighted deterministic finite automaton that reads a row day by day. A node is a weekday and what the rules need to
 * know of the days before it; node 0 is a Monday with no past. Since the last few days settle the node, a cycle of n
 * weeks obeys the recurring charges exactly when it is a closed walk of 7n arcs, and its arcs' costs add up to what it
 * costs.
 */
final class Automaton {
    /** One day's code. */
    record Arc(int from, int code, int to, CostVector costs) {}

    private final int codes;
    private final int accounts;
    private final List<Integer> weekdays;
    /** By node, then by code; null where a code may not come. */
    private final List<@Nullable Arc> arcs;

    private Automaton(int codes, int accounts, List<Integer> weekdays, List<@Nullable Arc> arcs) {
        this.codes = codes;
        this.accounts = accounts;
        this.weekdays = weekdays;
        this.arcs = arcs;
    }

    /** Knows only which codes each weekday may hold. */
    static Automaton allowing(long[] byWeekday, int codes, int accounts) {
        List<@Nullable Arc> arcs = new ArrayList<>();
        for (int day = 0; day < 7; day++) {
            for (int code = 0; code < codes; code++) {
                arcs.add(
                        Alphabet.contains(byWeekday[day], code)
                                ? new Arc(day, code, (day + 1) % 7, CostVector.none(accounts))
                                : null);
            }
        }
        return new Automaton(codes, accounts, IntStream.range(0, 7).boxed().toList(), arcs);
    }

    int nodes() {
        return weekdays.size();
    }

    int weekday(int node) {
        return weekdays.get(node);
    }

    @Nullable
    Arc arc(int node, int code) {
        return arcs.get(node * codes + code);
    }

    /**
     * The minimised product of this automaton and that of some charges. Empty if building it takes more than
     * {@code mostNodes}.
     */
    Optional<Automaton> with(List<RecurringCharge> recurringCharges, int mostNodes) {
        record State(int node, List<ChargeTracker.Open> open) {}
        ChargeTracker tracker = new ChargeTracker(recurringCharges, codes, accounts);
        List<State> states = new ArrayList<>(List.of(new State(0, List.of())));
        Map<State, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        List<@Nullable Arc> product = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            if (states.size() > mostNodes) {
                return Optional.empty();
            }
            State state = states.get(from);
            for (int code = 0; code < codes; code++) {
                Arc arc = arc(state.node(), code);
                ChargeTracker.Step step = arc == null ? null : tracker.after(state.open(), weekday(state.node()), code);
                if (arc == null || step == null) {
                    product.add(null);
                } else {
                    int to = numbers.computeIfAbsent(new State(arc.to(), step.open()), next -> {
                        states.add(next);
                        return states.size() - 1;
                    });
                    product.add(new Arc(from, code, to, arc.costs().plus(step.costs())));
                }
            }
        }
        Automaton whole = new Automaton(
                codes,
                accounts,
                states.stream().map(state -> weekday(state.node())).toList(),
                product);
        whole.dropDeadEnds();
        return Optional.of(whole.merged());
    }

    /**
     * The automaton of the rhythms that this one allows, on two codes: any shift, and rest, which is this one's last.
     * Its nodes are the sets of nodes that a rhythm may have led to from any Monday. None if there are too many.
     */
    Optional<Automaton> rhythms(int mostNodes) {
        BitSet mondays = new BitSet();
        IntStream.range(0, nodes()).filter(node -> weekday(node) == 0).forEach(mondays::set);
        List<BitSet> sets = new ArrayList<>(List.of(mondays));
        Map<BitSet, Integer> numbers = new HashMap<>(Map.of(mondays, 0));
        List<@Nullable Arc> coarse = new ArrayList<>();
        for (int from = 0; from < sets.size(); from++) {
            if (sets.size() > mostNodes) {
                return Optional.empty();
            }
            for (int code = 0; code < 2; code++) {
                BitSet next = after(sets.get(from), code == 1);
                coarse.add(
                        next.isEmpty()
                                ? null
                                : new Arc(
                                        from,
                                        code,
                                        numbers.computeIfAbsent(next, added -> {
                                            sets.add(added);
                                            return sets.size() - 1;
                                        }),
                                        CostVector.none(accounts)));
            }
        }
        Automaton whole = new Automaton(
                2,
                accounts,
                sets.stream().map(set -> weekday(set.nextSetBit(0))).toList(),
                coarse);
        whole.dropDeadEnds();
        return Optional.of(whole.merged());
    }

    /** Where a day of rest, or else of any shift, leads from some nodes. */
    BitSet after(BitSet nodes, boolean rest) {
        BitSet next = new BitSet();
        nodes.stream().forEach(node -> {
            for (int code = rest ? codes - 1 : 0; code < (rest ? codes : codes - 1); code++) {
                Arc arc = arc(node, code);
                if (arc != null) {
                    next.set(arc.to());
                }
            }
        });
        return next;
    }

    int codes() {
        return codes;
    }

    boolean isRest(Arc arc) {
        return arc.code() == codes - 1;
    }

    private void dropDeadEnds() {
        boolean[] dead = new boolean[nodes()];
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int node = nodes() - 1; node >= 0; node--) {
                boolean stuck = true;
                for (int index = node * codes; index < (node + 1) * codes; index++) {
                    Arc arc = arcs.get(index);
                    if (arc != null && dead[arc.to()]) {
                        arcs.set(index, null);
                    }
                    stuck &= arcs.get(index) == null;
                }
                changed |= stuck != dead[node];
                dead[node] = stuck;
            }
        }
    }

    /** Merges equivalent nodes, by Moore's partition refinement. */
    private Automaton merged() {
        int[] classes = classes(node -> {
            List<Object> signature = new ArrayList<>(List.of(weekday(node)));
            for (int code = 0; code < codes; code++) {
                Arc arc = arc(node, code);
                signature.add(arc == null ? "" : arc.costs());
            }
            return signature;
        });
        while (true) {
            int[] known = classes;
            classes = classes(node -> {
                List<Integer> signature = new ArrayList<>(codes + 1);
                signature.add(known[node]);
                for (int code = 0; code < codes; code++) {
                    Arc arc = arc(node, code);
                    if (arc != null) {
                        signature.add(known[arc.to()]);
                    }
                }
                return signature;
            });
            if (Arrays.equals(known, classes)) {
                return quotient(classes);
            }
        }
    }

    /** Classes are numbered in the order of their first nodes. */
    private int[] classes(IntFunction<Object> signature) {
        Map<Object, Integer> numbers = new HashMap<>();
        return IntStream.range(0, nodes())
                .map(node -> numbers.computeIfAbsent(signature.apply(node), next -> numbers.size()))
                .toArray();
    }

    private Automaton quotient(int[] classes) {
        List<Integer> days = new ArrayList<>();
        List<@Nullable Arc> kept = new ArrayList<>();
        for (int node = 0; node < nodes(); node++) {
            if (classes[node] == days.size()) {
                days.add(weekday(node));
                for (int code = 0; code < codes; code++) {
                    Arc arc = arc(node, code);
                    kept.add(arc == null ? null : new Arc(classes[node], code, classes[arc.to()], arc.costs()));
                }
            }
        }
        return new Automaton(codes, accounts, days, kept);
    }

    /** Its arcs, less those that only a row with no past would take. */
    List<Arc> recurrentArcs() {
        List<Arc> left = arcs.stream().flatMap(Stream::ofNullable).toList();
        while (true) {
            BitSet entered = new BitSet();
            left.forEach(arc -> entered.set(arc.to()));
            List<Arc> next = Lists.without(left, arc -> !entered.get(arc.from()));
            if (next.size() == left.size()) {
                return left;
            }
            left = next;
        }
    }
}
