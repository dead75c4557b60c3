package org.roulement.engine.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/**
 * Turns a flow into closed walks by Hierholzer's algorithm, and splices them into one where the automaton allows it.
 */
final class EulerCircuits {
    private final Automaton automaton;
    private final List<Integer> goals;

    /** Of two ways to splice, it takes the cheaper in these accounts, in this order. */
    EulerCircuits(Automaton automaton, List<Integer> goals) {
        this.automaton = automaton;
        this.goals = goals;
    }

    /**
     * An Euler circuit from a Monday for each connected piece of a flow, which gives each arc as often as it is taken.
     */
    List<List<Automaton.Arc>> pieces(List<Automaton.Arc> flow, Random random) {
        List<Automaton.Arc> shuffled = new ArrayList<>(flow);
        Collections.shuffle(shuffled, random);
        Map<Integer, Deque<Automaton.Arc>> unused = new LinkedHashMap<>();
        shuffled.forEach(arc ->
                unused.computeIfAbsent(arc.from(), node -> new ArrayDeque<>()).add(arc));
        List<List<Automaton.Arc>> pieces = new ArrayList<>();
        unused.forEach((node, leaving) -> {
            if (automaton.weekday(node) == 0 && !leaving.isEmpty()) {
                Deque<Automaton.Arc> trail = new ArrayDeque<>(List.of(leaving.pop()));
                Deque<Automaton.Arc> circuit = new ArrayDeque<>();
                while (!trail.isEmpty()) {
                    Automaton.Arc next =
                            requireNonNull(unused.get(trail.element().to())).poll();
                    if (next == null) {
                        circuit.push(trail.pop());
                    } else {
                        trail.push(next);
                    }
                }
                pieces.add(List.copyOf(circuit));
            }
        });
        return pieces;
    }

    /** As few pieces as splicing leaves. Every weekday keeps its codes, and so its cover. */
    List<List<Automaton.Arc>> spliced(List<List<Automaton.Arc>> pieces) {
        for (int first = 0; first < pieces.size(); first++) {
            for (int second = first + 1; second < pieces.size(); second++) {
                List<Automaton.Arc> both = spliced(pieces.get(first), pieces.get(second));
                if (both != null) {
                    return spliced(Lists.with(Lists.withoutIndex(pieces, second), first, both));
                }
            }
        }
        return pieces;
    }

    /**
     * Cuts both walks on the same weekday and joins them end to end, even at different nodes. Null if the automaton
     * accepts no such join.
     */
    private @Nullable List<Automaton.Arc> spliced(List<Automaton.Arc> one, List<Automaton.Arc> other) {
        List<Automaton.Arc> best = null;
        for (int i = 0; i < one.size(); i++) {
            for (int j = i % 7; j < other.size(); j += 7) {
                int node = after(after(one.get(i).from(), other, j), one, i);
                if (node >= 0 && after(after(node, other, j), one, i) == node) {
                    List<Automaton.Arc> both = new ArrayList<>();
                    follow(follow(node, other, j, both), one, i, both);
                    Collections.rotate(both, i % 7);
                    if (goals.isEmpty()) {
                        return both;
                    }
                    best = best == null || Arrays.compare(cost(both), cost(best)) < 0 ? both : best;
                }
            }
        }
        return best;
    }

    /** Where a walk's codes, once round from one of its days, lead from a node; -1 if nowhere. */
    private int after(int start, List<Automaton.Arc> walk, int from) {
        int node = start;
        for (int day = 0; day < walk.size() && node >= 0; day++) {
            Automaton.Arc own = walk.get((from + day) % walk.size());
            if (own.from() == node) {
                return walk.get(from).from();
            }
            Automaton.Arc arc = automaton.arc(node, own.code());
            node = arc == null ? -1 : arc.to();
        }
        return node;
    }

    private int follow(int start, List<Automaton.Arc> walk, int from, List<Automaton.Arc> taken) {
        int node = start;
        for (int day = 0; day < walk.size(); day++) {
            Automaton.Arc arc = requireNonNull(
                    automaton.arc(node, walk.get((from + day) % walk.size()).code()));
            taken.add(arc);
            node = arc.to();
        }
        return node;
    }

    private long[] cost(List<Automaton.Arc> walk) {
        return goals.stream()
                .mapToLong(goal ->
                        walk.stream().mapToLong(arc -> arc.costs().in(goal)).sum())
                .toArray();
    }
}
