package org.roulement.engine.rows;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;

/** A bounded total that is not compiled into the diagram: a resource of a resource-constrained shortest path. */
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
    private final Supplier<Consumption> consumption;
    private final boolean canBeMissed;

    private ResourceLimit(
            Total total,
            Supplier<Consumption> consumption,
            int step,
            Bounds bounds,
            int allowed,
            double price,
            boolean canBeMissed) {
        this.total = total;
        this.consumption = consumption;
        this.step = step;
        min = bounds.min();
        max = bounds.max();
        this.allowed = allowed;
        this.price = price;
        this.canBeMissed = canBeMissed;
    }

    static ResourceLimit of(RowConstraint constraint, long[] domains, Supplier<Consumption> consumption) {
        Total total = constraint.total();
        long least = 0;
        long most = 0;
        int step = 1;
        if (total instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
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
            most = ((Tally) total).patterns().size();
        }
        return new ResourceLimit(
                total,
                consumption,
                step,
                total.bounds(),
                constraint.allowed(),
                constraint.price(),
                least < total.bounds().min() || most > total.bounds().max());
    }

    /** The same total, with other bounds that are only wished. */
    public ResourceLimit between(int least, int most, double newPrice) {
        return new ResourceLimit(
                total, consumption, step, Bounds.between(least, most), Integer.MAX_VALUE, newPrice, true);
    }

    boolean canBeMissed() {
        return canBeMissed;
    }

    Consumption consumption() {
        return consumption.get();
    }

    int total(byte[] row) {
        return total.total(row);
    }

    /** Its minimum, or 0 where this row has it waived. */
    int least(byte[] row) {
        return min > 0 && total.bounds().minOnlyIf().matches(row) ? min : 0;
    }

    double cost(byte[] row) {
        int amount = total(row);
        return cost(amount, amount < min ? least(row) : 0);
    }

    double cost(int amount, int least) {
        int breach = Math.max(amount - max, least - amount);
        return breach <= 0 ? 0 : price * breach + (breach > allowed ? FORBIDDEN * (breach - allowed) / step : 0);
    }

    /** Whether it binds, and a row misses it. */
    public boolean isBrokenBy(byte[] row) {
        return allowed < Integer.MAX_VALUE && cost(row) > 0;
    }
    /**
     * What every lawful row keeps, widened to take this one in. Empty for a wish, and for patterns too long to count
     * along a path.
     */
    Optional<Total> binding(byte[] row) {
        int now = total(row);
        if (allowed == Integer.MAX_VALUE) {
            return Optional.empty();
        }
        if (total instanceof Sum sum) {
            return Optional.of(sum.within(
                    Bounds.between(sum.bounds().minOnlyIf().size() == 0 ? Math.min(now, min) : 0, Math.max(now, max))));
        }
        List<Pattern> patterns = ((Tally) total).patterns();
        return patterns.stream().allMatch(pattern -> pattern.lastDay() - pattern.firstDay() < RowConstraint.SHORT)
                ? Optional.of(new Tally(patterns, Bounds.atMost(Math.max(now, max))))
                : Optional.empty();
    }
}
