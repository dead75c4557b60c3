package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;

/**
 * The automaton of one bounded total. Its state packs the total so far in the high bits, and the patterns that still
 * match in the low bits.
 */
final class TotalAutomaton implements RowAutomaton {
    private static final int BITS = 40;
    private static final long OPEN = (1L << BITS) - 1;

    /** The state once the bounds are sure to hold. */
    private static final long SAFE = Long.MAX_VALUE;

    private final RowConstraint constraint;
    private final Bounds bounds;
    private final ArcLabels labels;
    private final PatternBits bits;
    private final int[][] weights;

    /** The most that may still be added after each day. */
    private final int[] toCome;

    private int always;
    private long guard;
    private boolean fits = true;

    TotalAutomaton(RowConstraint constraint, int codes, ArcLabels labels) {
        this.constraint = constraint;
        this.labels = labels;
        bounds = constraint.total().bounds();
        bits = new PatternBits(constraint.first(), constraint.last(), codes, BITS);
        weights = new int[constraint.last() - constraint.first() + 1][codes];
        toCome = new int[weights.length];
        if (bounds.minOnlyIf().size() > 0) {
            guard = 1L << bits.add(bounds.minOnlyIf(), constraint.last());
        }
        if (constraint.total() instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
                weights[sum.day(i) - constraint.first()] = sum.weights(i);
                comes(sum.day(i), Arrays.stream(sum.weights(i)).max().orElseThrow());
            }
        } else {
            ((Tally) constraint.total())
                    .patterns().stream()
                            .sorted(Comparator.comparingInt(Pattern::firstDay))
                            .forEach(this::count);
        }
    }

    private void count(Pattern pattern) {
        if (pattern.size() == 0) {
            always++;
        } else {
            fits &= bits.add(pattern, pattern.lastDay()) >= 0;
            comes(pattern.lastDay(), 1);
        }
    }

    private void comes(int day, int amount) {
        for (int before = 0; before < day - constraint.first(); before++) {
            toCome[before] += amount;
        }
    }

    boolean fits() {
        return fits;
    }

    @Override
    public int first() {
        return constraint.first();
    }

    @Override
    public int last() {
        return constraint.last();
    }

    private int total(int day, long state, long matching, int code) {
        return (day == constraint.first() ? always : (int) (state >>> BITS))
                + weights[day - constraint.first()][code]
                + Long.bitCount(matching & bits.closing(day) & ~guard);
    }

    private int breach(int total, long matching) {
        return Math.max(0, total - bounds.max())
                + ((matching & guard) == guard ? Math.max(0, bounds.min() - total) : 0);
    }

    @Override
    public long next(int day, long state, int code) {
        if (state == SAFE) {
            return SAFE;
        }
        long matching = bits.after(day, state & OPEN, code);
        int total = total(day, state, matching, code);
        if (total - bounds.max() > constraint.allowed()
                || (day == constraint.last() && breach(total, matching) > constraint.allowed())) {
            return REFUSED;
        }
        return total >= bounds.min() && total + toCome[day - constraint.first()] <= bounds.max()
                ? SAFE
                : (long) total << BITS | (matching & ~bits.closing(day));
    }

    @Override
    public int label(int day, long state, int code) {
        if (state == SAFE || day != constraint.last()) {
            return 0;
        }
        long matching = bits.after(day, state & OPEN, code);
        int breach = breach(total(day, state, matching, code), matching);
        return breach == 0 ? 0 : labels.number(breach * constraint.price(), List.of());
    }
}
