package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Timeline;

/**
 * Over the period at hand, each person works within so many hours of what the cycle gave them outside their absences.
 */
final class Drift implements RuleKind {
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS);

    @Override
    public String name() {
        return "drift";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS);
    }

    @Override
    public Reads reads() {
        return Reads.OWN_ROW;
    }

    @Override
    public int unitCost(Rule rule) {
        return 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int first = out.first();
        int last = out.last();
        if (last < first) {
            return;
        }
        int given = IntStream.rangeClosed(first, last)
                .map(day -> timeline.minutes(day)[out.subject().reference(day)])
                .sum();
        int leeway = HOURS.value(rule);
        // Leave that a solver places takes its day out of both sides.
        IntFunction<int[]> minutes = day -> {
            int[] byCode = timeline.minutes(day).clone();
            byCode[out.alphabet().leave()] = byCode[out.subject().reference(day)];
            return byCode;
        };
        Sum sum =
                out.sum(first, last - first + 1, minutes, Bounds.between(Math.max(0, given - leeway), given + leeway));
        out.require(sum, row -> {
            int drift = sum.total(row) - given;
            return Breach.of(drift > 0 ? "driftOver" : "driftUnder", first, last)
                    .minutes(Math.abs(drift), leeway);
        });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with("hours", 20));
    }
}
