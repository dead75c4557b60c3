package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrange multipliers of one person's {@link ResourceLimit}s. Each is a price on what its limit counts, which
 * steers the shortest path to within the bounds. They are kept from one search to the next, where they are usually
 * still about right.
 */
public final class Multipliers {
    private static final double FINEST = 0.03;
    private static final double NEGLIGIBLE = 1e-4;
    private static final double MOST_GAIN = 30;

    /**
     * Per {@link ResourceLimit#step}. Positive to push a total down to its maximum, negative to push it up to its
     * minimum.
     */
    private final double[] multipliers;

    private final double[] strides;
    private final double[] gains;
    private final double[] means;
    private final int[] directions;

    /** When each limit was last missed. */
    private final long[] missed;

    private long clock;

    public Multipliers(int limits) {
        multipliers = new double[limits];
        strides = new double[limits];
        Arrays.fill(strides, 0.5);
        directions = new int[limits];
        means = new double[limits];
        gains = new double[limits];
        Arrays.fill(gains, 1);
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

    /**
     * The price of each limit, as an augmented Lagrangian smooths its cost at this row. Each multiplier then moves
     * towards its price, and faster the longer it keeps its direction.
     *
     * @param share how far of the way it moves at first
     */
    public List<Toll> smoothed(List<ResourceLimit> limits, byte[] row, double penalty, double share) {
        List<Toll> tolls = new ArrayList<>();
        for (int index = 0; index < multipliers.length; index++) {
            ResourceLimit limit = limits.get(index);
            int total = limit.total(row);
            int least = limit.least(row);
            double multiplier = multipliers[index];
            double over = multiplier + penalty * (total - (double) limit.max) / limit.step;
            double under = multiplier + penalty * (total - (double) least) / limit.step;
            double cap = limit.price * limit.step;
            double slope = over > 0 ? Math.min(cap, over) : under < 0 && least > 0 ? Math.max(-cap, under) : 0;
            int direction = (int) Math.signum(slope - multiplier);
            gains[index] = direction != 0 && direction == directions[index]
                    ? Math.min(MOST_GAIN, gains[index] * (1 + share))
                    : Math.max(1, gains[index] / 2);
            directions[index] = direction;
            double moved = multiplier + gains[index] * share * (slope - multiplier);
            multipliers[index] = moved * multiplier < 0 ? 0 : Math.max(least > 0 ? -cap : 0, Math.min(cap, moved));
            if (slope != 0) {
                missed(index);
                tolls.add(new Toll(limit, slope / limit.step));
            }
        }
        return tolls;
    }

    /** Takes the multipliers into their running means. */
    public void remember(double memory) {
        Arrays.setAll(means, index -> memory * means[index] + (1 - memory) * multipliers[index]);
    }

    public List<Toll> remembered(List<ResourceLimit> limits, double ignored) {
        return IntStream.range(0, means.length)
                .filter(index -> Math.abs(means[index]) > Math.max(NEGLIGIBLE, ignored))
                .mapToObj(index -> new Toll(limits.get(index), means[index] / limits.get(index).step))
                .toList();
    }
}
