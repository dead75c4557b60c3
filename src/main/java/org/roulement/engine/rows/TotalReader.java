package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;

/** Reads one bounded total. Its state is the total so far, above the bits of the patterns that are open. */
final class TotalReader implements Reader {
    private static final int BITS = 40;
    private static final long OPEN = (1L << BITS) - 1;

    /** The state once the bounds are sure to hold. */
    private static final long SAFE = Long.MAX_VALUE;

    private final Duty duty;
    private final Bounds bounds;
    private final Notes notes;
    private final Slots slots;
    private final int[][] weights;

    /** The most that may still be added after each day. */
    private final int[] toCome;

    private int always;
    private long guard;
    private boolean fits = true;

    TotalReader(Duty duty, int codes, Notes notes) {
        this.duty = duty;
        this.notes = notes;
        bounds = duty.total().bounds();
        slots = new Slots(duty.first(), duty.last(), codes, BITS);
        weights = new int[duty.last() - duty.first() + 1][codes];
        toCome = new int[weights.length];
        if (bounds.minOnlyIf().size() > 0) {
            guard = 1L << slots.add(bounds.minOnlyIf(), duty.last());
        }
        if (duty.total() instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
                weights[sum.day(i) - duty.first()] = sum.weights(i);
                comes(sum.day(i), Arrays.stream(sum.weights(i)).max().orElseThrow());
            }
        } else {
            ((Tally) duty.total())
                    .patterns().stream()
                            .sorted(Comparator.comparingInt(Pattern::firstDay))
                            .forEach(this::count);
        }
    }

    private void count(Pattern pattern) {
        if (pattern.size() == 0) {
            always++;
        } else {
            fits &= slots.add(pattern, pattern.lastDay()) >= 0;
            comes(pattern.lastDay(), 1);
        }
    }

    private void comes(int day, int amount) {
        for (int before = 0; before < day - duty.first(); before++) {
            toCome[before] += amount;
        }
    }

    boolean fits() {
        return fits;
    }

    @Override
    public int first() {
        return duty.first();
    }

    @Override
    public int last() {
        return duty.last();
    }

    private int total(int day, long state, long matching, int code) {
        return (day == duty.first() ? always : (int) (state >>> BITS))
                + weights[day - duty.first()][code]
                + Long.bitCount(matching & slots.closing(day) & ~guard);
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
        long matching = slots.after(day, state & OPEN, code);
        int total = total(day, state, matching, code);
        if (total - bounds.max() > duty.allowed() || (day == duty.last() && breach(total, matching) > duty.allowed())) {
            return REFUSED;
        }
        return total >= bounds.min() && total + toCome[day - duty.first()] <= bounds.max()
                ? SAFE
                : (long) total << BITS | (matching & ~slots.closing(day));
    }

    @Override
    public int note(int day, long state, int code) {
        if (state == SAFE || day != duty.last()) {
            return 0;
        }
        long matching = slots.after(day, state & OPEN, code);
        int breach = breach(total(day, state, matching, code), matching);
        return breach == 0 ? 0 : notes.number(breach * duty.price(), List.of());
    }
}
