package org.roulement.rules.catalogue;

import java.util.function.IntFunction;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Sum;
import org.roulement.rules.time.Ring;
import org.roulement.rules.time.Timeline;

/** Bounded totals over windows, which several kinds of rule come down to. */
final class Totals {
    private Totals() {}

    /** Bounds every window of so many days. A window with an absence in it has no minimum. */
    static void sliding(
            Lowering out, int length, IntFunction<int[]> weights, int min, int max, Breach.Measure measure) {
        Timeline timeline = out.timeline();
        // A window that goes a whole number of times round a cycle has the same total wherever it starts.
        boolean allAlike = timeline instanceof Ring && length % timeline.size() == 0;
        timeline.windows(length).limit(allAlike ? 1 : Long.MAX_VALUE).forEach(day -> {
            Sum sum = out.sum(day, length, weights, out.waivedByAbsence(day, length, min, max));
            out.requireSliding(sum, row -> describe(sum.total(row), sum.bounds(), measure, day, day + length - 1));
        });
    }

    static Breach describe(int total, Bounds bounds, Breach.Measure measure, int first, int last) {
        boolean over = total > bounds.max();
        int limit = over ? bounds.max() : bounds.min();
        return measure == Breach.Measure.MINUTES
                ? Breach.of(over ? "tooManyHours" : "tooFewHours", first, last).minutes(total, limit)
                : Breach.of(over ? "tooMany" : "tooFew", first, last).number(total, limit);
    }
}
