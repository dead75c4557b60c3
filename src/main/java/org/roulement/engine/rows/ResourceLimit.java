package org.roulement.engine.rows;

import java.util.BitSet;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;

/**
 * A bounded total that is not compiled into the diagram, and what each arc adds to it: a resource of a
 * resource-constrained shortest path.
 */
public final class ResourceLimit {
    /** What missing it by more than is allowed costs, for each step: more than anything else can. */
    private static final double FORBIDDEN = 1e8;

    /**
     * The most that the choice of one day's code changes a sum by, and at least 1. It is the scale of the multiplier.
     */
    final int step;

    final int min;
    final int max;
    final double price;
    private final int allowed;
    private final Total total;
    private final int[][] byDay;
    private final BitSet marks;
    private final boolean canBeMissed;

    private ResourceLimit(
            Total total,
            int[][] byDay,
            BitSet marks,
            int step,
            Bounds bounds,
            int allowed,
            double price,
            boolean canBeMissed) {
        this.total = total;
        this.byDay = byDay;
        this.marks = marks;
        this.step = step;
        min = bounds.min();
        max = bounds.max();
        this.allowed = allowed;
        this.price = price;
        this.canBeMissed = canBeMissed;
    }

    static ResourceLimit of(RowConstraint constraint, long[] domains, ArcLabels labels) {
        Total total = constraint.total();
        int[][] byDay = new int[total instanceof Sum ? domains.length : 0][];
        BitSet marks = new BitSet();
        long least = 0;
        long most = 0;
        int step = 1;
        if (total instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
                byDay[sum.day(i)] = sum.weights(i);
                int low = Integer.MAX_VALUE;
                int high = 0;
                for (long codes = domains[sum.day(i)]; codes != 0; codes &= codes - 1) {
                    low = Math.min(low, sum.weight(i, Long.numberOfTrailingZeros(codes)));
                    high = Math.max(high, sum.weight(i, Long.numberOfTrailingZeros(codes)));
                }
                least += low;
                most += high;
                step = Math.max(step, high - low);
            }
        } else {
            ((Tally) total).patterns().forEach(pattern -> marks.set(labels.mark(pattern)));
            most = ((Tally) total).patterns().size();
        }
        return new ResourceLimit(
                total,
                byDay,
                marks,
                step,
                total.bounds(),
                constraint.allowed(),
                constraint.price(),
                least < total.bounds().min() || most > total.bounds().max());
    }

    /** The same total, with other bounds that are only wished. */
    public ResourceLimit between(int least, int most, double newPrice) {
        return new ResourceLimit(
                total, byDay, marks, step, Bounds.between(least, most), Integer.MAX_VALUE, newPrice, true);
    }

    boolean canBeMissed() {
        return canBeMissed;
    }

    int total(byte[] row) {
        return total.total(row);
    }

    /** Its minimum, or 0 where this row has it waived. */
    int least(byte[] row) {
        return total.bounds().minOnlyIf().matches(row) ? min : 0;
    }

    double cost(byte[] row) {
        int amount = total(row);
        return cost(amount, amount < min ? least(row) : 0);
    }

    double cost(int amount, int least) {
        int breach = Math.max(amount - max, least - amount);
        return breach <= 0 ? 0 : price * breach + (breach > allowed ? FORBIDDEN * (breach - allowed) / step : 0);
    }

    int added(int day, RowGraph.Day arcs, int arcType) {
        if (byDay.length > 0) {
            return byDay[day] == null ? 0 : byDay[day][arcs.codes[arcType]];
        }
        int added = 0;
        for (int mark : arcs.marks[arcType]) {
            added += marks.get(mark) ? 1 : 0;
        }
        return added;
    }

    /** Whether it binds, and a row misses it. */
    boolean isBrokenBy(byte[] row) {
        return allowed < Integer.MAX_VALUE && cost(row) > 0;
    }
}
