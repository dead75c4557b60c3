package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The Lagrange multipliers of one person's {@link ResourceLimit}s. Each is a price on what its limit counts, which
 * steers the shortest path to within the bounds. They are kept from one search to the next, where they are usually
 * still about right.
 */
public final class Multipliers {
    private static final double FINEST = 0.03;

    /**
     * Per {@link ResourceLimit#step}. Positive to push a total down to its maximum, negative to push it up to its
     * minimum.
     */
    private final double[] multipliers;

    private final double[] strides;
    private final int[] directions;

    /** When each limit was last missed. */
    private final long[] missed;

    private long clock;

    public Multipliers(int limits) {
        multipliers = new double[limits];
        strides = new double[limits];
        Arrays.fill(strides, 0.5);
        directions = new int[limits];
        missed = new long[limits];
    }

    double perUnit(int index, ResourceLimit limit) {
        return Math.max(-limit.price, Math.min(limit.price, multipliers[index] / limit.step));
    }

    void missed(int index) {
        missed[index] = ++clock;
    }

    /** Takes what a row costs in each limit. The dearest counts as missed last. */
    void missed(double[] costs) {
        IntStream.range(0, costs.length)
                .filter(index -> costs[index] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costs[index]))
                .forEach(this::missed);
    }

    /**
     * The indices of the limits to search with: all if there are at most {@code most}, else those that were missed most
     * recently.
     */
    int[] followed(int most) {
        IntStream all = IntStream.range(0, multipliers.length);
        return multipliers.length <= most
                ? all.toArray()
                : all.filter(index -> missed[index] > 0)
                        .boxed()
                        .sorted(Comparator.comparingLong(index -> -missed[index]))
                        .limit(most)
                        .mapToInt(index -> index)
                        .toArray();
    }

    /**
     * A subgradient step, from the total of the last path. The stride grows while the direction stays the same, and
     * halves when it turns. Returns whether the multiplier moved.
     */
    boolean adjust(int index, ResourceLimit limit, int total, int least) {
        double multiplier = multipliers[index];
        int direction = total > limit.max || (multiplier < 0 && total >= least + limit.step)
                ? 1
                : total < least || (multiplier > 0 && total <= limit.max - limit.step) ? -1 : 0;
        if (direction != 0) {
            strides[index] = Math.max(FINEST, strides[index] * (direction == directions[index] ? 1.6 : 0.5));
            directions[index] = direction;
            double cap = limit.price * limit.step;
            double moved = Math.max(
                    total < least || multiplier < 0 ? -cap : 0,
                    Math.min(total > limit.max || multiplier > 0 ? cap : 0, multiplier + direction * strides[index]));
            strides[index] = Math.min(strides[index], Math.max(1, Math.abs(moved)));
            multipliers[index] = moved;
        }
        return multipliers[index] != multiplier;
    }
}
