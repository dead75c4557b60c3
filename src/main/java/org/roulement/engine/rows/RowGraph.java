package org.roulement.engine.rows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Total;

/**
 * One person's {@link DecisionDiagram}, packed into arrays for shortest-path searches, with the limits that are counted
 * along a path. Each path is a row that the compiled constraints allow.
 */
public final class RowGraph {
    /**
     * One day's arcs, node by node. Arcs that have the same code and label share an arc type, which is priced once for
     * them all.
     */
    static final class Day {
        final int[] starts;
        final char[] targets;
        final char[] arcTypes;
        final byte[] codes;
        final double[] costs;
        final int[][] marks;

        Day(DecisionDiagram diagram, int layer) {
            int[] arcs = diagram.arcs[layer];
            int count = 0;
            for (int arc = 0; arc < arcs.length; arc += 2) {
                count += arcs[arc] == DecisionDiagram.NONE ? 0 : 1;
            }
            starts = new int[diagram.width(layer) + 1];
            targets = new char[count];
            arcTypes = new char[count];
            Numbering numbering = new Numbering();
            List<Integer> samples = new ArrayList<>();
            for (int arc = 0, packed = 0; arc < arcs.length / 2; arc++) {
                if (arcs[2 * arc] != DecisionDiagram.NONE) {
                    targets[packed] = (char) arcs[2 * arc];
                    arcTypes[packed] =
                            (char) numbering.of(Numbering.mix(((long) arcs[2 * arc + 1] << 8) + arc % diagram.codes));
                    if (arcTypes[packed++] == samples.size()) {
                        samples.add(arc);
                    }
                }
                starts[arc / diagram.codes + 1] = packed;
            }
            codes = new byte[samples.size()];
            costs = new double[codes.length];
            marks = new int[codes.length][];
            for (int arcType = 0; arcType < codes.length; arcType++) {
                ArcLabels.Label label = diagram.labels.get(arcs[2 * samples.get(arcType) + 1]);
                codes[arcType] = (byte) (samples.get(arcType) % diagram.codes);
                costs[arcType] = label.cost();
                marks[arcType] = label.marks().stream().mapToInt(mark -> mark).toArray();
            }
        }

        int width() {
            return starts.length - 1;
        }

        int arc(int node, int code) {
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                if (codes[arcTypes[arc]] == code) {
                    return arc;
                }
            }
            return DecisionDiagram.NONE;
        }
    }

    final int first;
    final int codes;
    final Day[] days;
    private final ArcLabels labels;
    private final long[] domains;
    private final List<ResourceLimit> limits;

    RowGraph(DecisionDiagram diagram, List<RowConstraint> uncompiled, long[] domains) {
        first = diagram.first;
        codes = diagram.codes;
        labels = diagram.labels;
        this.domains = domains;
        days = IntStream.range(0, diagram.arcs.length)
                .mapToObj(layer -> new Day(diagram, layer))
                .toArray(Day[]::new);
        limits = uncompiled.stream()
                .map(this::limit)
                .filter(ResourceLimit::canBeMissed)
                .toList();
    }

    public ResourceLimit limit(RowConstraint constraint) {
        Total total = constraint.total();
        // Most limits are never followed, so their tables are made when first asked for.
        AtomicReference<@Nullable Consumption> table = new AtomicReference<>();
        return ResourceLimit.of(
                constraint,
                domains,
                () -> requireNonNull(
                        table.updateAndGet(known -> known == null ? new Consumption(total, this, labels) : known)));
    }

    public List<ResourceLimit> limits() {
        return limits;
    }

    /** What a row costs in the short constraints; infinite if they do not allow it. */
    public double cost(byte[] row) {
        double cost = 0;
        int node = 0;
        for (int layer = 0; layer < days.length; layer++) {
            Day day = days[layer];
            int arc = day.arc(node, row[first + layer]);
            if (arc == DecisionDiagram.NONE) {
                return Double.POSITIVE_INFINITY;
            }
            cost += day.costs[day.arcTypes[arc]];
            node = day.targets[arc];
        }
        return cost;
    }

    /** What a row costs in the short constraints and in some limits. */
    public double cost(byte[] row, List<ResourceLimit> counted) {
        double cost = cost(row);
        for (int i = 0; i < counted.size() && cost < Double.POSITIVE_INFINITY; i++) {
            cost += counted.get(i).cost(row);
        }
        return cost;
    }

    /** The limits that every lawful row keeps, widened to take this one in, and their roundings. */
    public List<ResourceLimit> bindingLimits(byte[] row) {
        return limits.stream()
                .flatMap(limit -> limit.binding(row).stream())
                .flatMap(total -> Stream.concat(
                        Stream.of(total),
                        total instanceof Sum sum ? Rounding.of(sum, domains).stream() : Stream.empty()))
                .map(total -> limit(new RowConstraint(total, first, first + days.length - 1, 0, Double.MAX_VALUE)))
                .toList();
    }
}
