package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Alphabet;

/**
 * A set of rows as a reduced multi-valued decision diagram (MDD): a layer of nodes for each day, and from each node an
 * arc for each code that may come next. Rows are only ever removed, by intersection with a {@link RowAutomaton}.
 */
final class DecisionDiagram {
    static final int NONE = -1;

    /** The most nodes in a layer. An intersection that needs more is given up. */
    private static final int WIDEST = 4_000;

    /**
     * Two numbers for each node and code: the node of the next day or {@link #NONE}, then the label. A layer is
     * replaced, never changed, so copies share layers.
     */
    final int[][] arcs;

    final int first;
    final int codes;
    final ArcLabels labels;
    private final Numbering numbering = new Numbering();

    /** All the rows whose days, from a first, hold these codes. */
    DecisionDiagram(int first, long[] domains, int codes) {
        this(first, codes, new ArcLabels(), new int[domains.length][2 * codes]);
        for (int day = 0; day < domains.length; day++) {
            for (int code = 0; code < codes; code++) {
                arcs[day][2 * code] = Alphabet.contains(domains[day], code) ? 0 : NONE;
            }
        }
    }

    private DecisionDiagram(int first, int codes, ArcLabels labels, int[][] arcs) {
        this.first = first;
        this.codes = codes;
        this.labels = labels;
        this.arcs = arcs;
    }

    DecisionDiagram copy() {
        return new DecisionDiagram(first, codes, labels, arcs.clone());
    }

    int last() {
        return first + arcs.length - 1;
    }

    int width(int layer) {
        return layer == arcs.length ? 1 : arcs[layer].length / (2 * codes);
    }

    boolean isEmpty() {
        return width(0) == 0;
    }

    /**
     * Keeps only the rows that an automaton accepts. Returns false, with nothing changed, if a layer would grow too
     * wide.
     */
    boolean intersect(RowAutomaton automaton) {
        int from = automaton.first() - first;
        int to = automaton.last() - first;
        int[][] built = new int[to - from + 1][];
        int[] nodes = IntStream.range(0, width(from)).toArray();
        long[] states = new long[nodes.length];
        for (int layer = from; layer <= to; layer++) {
            int[] old = arcs[layer];
            int[] made = new int[2 * codes * nodes.length];
            int[] nextNodes = new int[Math.min(WIDEST + 1, codes * nodes.length)];
            long[] nextStates = new long[nextNodes.length];
            numbering.clear();
            for (int node = 0; node < nodes.length; node++) {
                for (int code = 0; code < codes; code++) {
                    int arc = 2 * (nodes[node] * codes + code);
                    long state =
                            old[arc] == NONE ? RowAutomaton.REFUSED : automaton.next(first + layer, states[node], code);
                    int target = state == RowAutomaton.REFUSED ? NONE : old[arc];
                    if (target != NONE && layer < to) {
                        target = numbering.of(Numbering.mix(Numbering.mix(state) + target));
                        if (target == WIDEST) {
                            return false;
                        }
                        nextNodes[target] = old[arc];
                        nextStates[target] = state;
                    }
                    made[2 * (node * codes + code)] = target;
                    made[2 * (node * codes + code) + 1] = target == NONE
                            ? 0
                            : labels.both(old[arc + 1], automaton.label(first + layer, states[node], code));
                }
            }
            built[layer - from] = made;
            nodes = Arrays.copyOf(nextNodes, numbering.size());
            states = nextStates;
        }
        System.arraycopy(built, 0, arcs, from, built.length);
        reduce(from, to);
        return true;
    }

    /** From the last changed layer back, drops the nodes that lead nowhere and joins those that are alike. */
    private void reduce(int from, int to) {
        int[] below = IntStream.range(0, width(to + 1)).toArray();
        boolean changed = true;
        for (int layer = to; layer >= 0 && (changed || layer >= from); layer--) {
            int[] made = arcs[layer].clone();
            int[] renumbered = new int[width(layer)];
            numbering.clear();
            for (int node = 0; node < renumbered.length; node++) {
                long hash = 1;
                boolean leads = false;
                for (int arc = 2 * codes * node; arc < 2 * codes * (node + 1); arc += 2) {
                    made[arc] = made[arc] == NONE ? NONE : below[made[arc]];
                    made[arc + 1] = made[arc] == NONE ? 0 : made[arc + 1];
                    leads |= made[arc] != NONE;
                    hash = Numbering.mix(hash + ((long) made[arc + 1] << 32) + made[arc] + 2);
                }
                renumbered[node] = leads ? numbering.of(hash) : NONE;
                if (leads) {
                    System.arraycopy(made, 2 * codes * node, made, 2 * codes * renumbered[node], 2 * codes);
                }
            }
            changed = numbering.size() < renumbered.length;
            arcs[layer] = changed ? Arrays.copyOf(made, 2 * codes * numbering.size()) : made;
            below = renumbered;
        }
    }

    /** The most that a sum over these days can come to. */
    int most(Sum sum, int from, int to) {
        int[][] weights = new int[to - from + 1][];
        IntStream.range(0, sum.size()).forEach(i -> weights[sum.day(i) - from] = sum.weights(i));
        int[] below = new int[width(to - first + 1)];
        for (int day = to; day >= from; day--) {
            int[] layer = arcs[day - first];
            int[] added = weights[day - from];
            int[] most = new int[width(day - first)];
            for (int node = 0, arc = 0; node < most.length; node++) {
                for (int code = 0; code < codes; code++, arc += 2) {
                    if (layer[arc] != NONE) {
                        most[node] = Math.max(most[node], below[layer[arc]] + (added == null ? 0 : added[code]));
                    }
                }
            }
            below = most;
        }
        return Arrays.stream(below).max().orElse(0);
    }
}
