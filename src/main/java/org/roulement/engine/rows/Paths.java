package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One person's lawful rows, packed for searching, and the limits that are counted along them. */
public final class Paths {
    /** One day's arcs, node by node. Arcs that have the same code and note share a label. */
    static final class Day {
        final int[] starts;
        final char[] targets;
        final char[] labels;
        final byte[] codes;
        final double[] costs;
        final int[][] marks;

        Day(Layers layers, int layer) {
            int[] arcs = layers.arcs[layer];
            int count = 0;
            for (int arc = 0; arc < arcs.length; arc += 2) {
                count += arcs[arc] == Layers.NONE ? 0 : 1;
            }
            starts = new int[layers.width(layer) + 1];
            targets = new char[count];
            labels = new char[count];
            Numbering numbering = new Numbering();
            List<Integer> samples = new ArrayList<>();
            for (int arc = 0, packed = 0; arc < arcs.length / 2; arc++) {
                if (arcs[2 * arc] != Layers.NONE) {
                    targets[packed] = (char) arcs[2 * arc];
                    labels[packed] =
                            (char) numbering.of(Numbering.mix(((long) arcs[2 * arc + 1] << 8) + arc % layers.codes));
                    if (labels[packed++] == samples.size()) {
                        samples.add(arc);
                    }
                }
                starts[arc / layers.codes + 1] = packed;
            }
            codes = new byte[samples.size()];
            costs = new double[codes.length];
            marks = new int[codes.length][];
            for (int label = 0; label < codes.length; label++) {
                Notes.Note note = layers.notes.get(arcs[2 * samples.get(label) + 1]);
                codes[label] = (byte) (samples.get(label) % layers.codes);
                costs[label] = note.cost();
                marks[label] = note.marks().stream().mapToInt(mark -> mark).toArray();
            }
        }

        int width() {
            return starts.length - 1;
        }

        int arc(int node, int code) {
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                if (codes[labels[arc]] == code) {
                    return arc;
                }
            }
            return Layers.NONE;
        }
    }

    final int first;
    final int codes;
    final Day[] days;
    private final Notes notes;
    private final long[] domains;
    private final List<Limit> limits;

    Paths(Layers layers, List<Duty> aside, long[] domains) {
        first = layers.first;
        codes = layers.codes;
        notes = layers.notes;
        this.domains = domains;
        days = IntStream.range(0, layers.arcs.length)
                .mapToObj(layer -> new Day(layers, layer))
                .toArray(Day[]::new);
        limits = aside.stream().map(this::limit).filter(Limit::canBeMissed).toList();
    }

    public Limit limit(Duty duty) {
        return Limit.of(duty, domains, notes);
    }

    public List<Limit> limits() {
        return limits;
    }

    /** What a row costs in the short duties; infinite if they do not allow it. */
    public double cost(byte[] row) {
        double cost = 0;
        int node = 0;
        for (int layer = 0; layer < days.length; layer++) {
            Day day = days[layer];
            int arc = day.arc(node, row[first + layer]);
            if (arc == Layers.NONE) {
                return Double.POSITIVE_INFINITY;
            }
            cost += day.costs[day.labels[arc]];
            node = day.targets[arc];
        }
        return cost;
    }

    /** The same, and in some limits. */
    public double cost(byte[] row, List<Limit> counted) {
        double cost = cost(row);
        for (int i = 0; i < counted.size() && cost < Double.POSITIVE_INFINITY; i++) {
            cost += counted.get(i).cost(row);
        }
        return cost;
    }
}
