package org.roulement.rules.catalogue;

import java.util.List;
import org.roulement.model.Rule;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Sum;
import org.roulement.rules.time.Ring;

/** The most hours a week, on average over a cycle. */
final class CycleAverage implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(168);

    @Override
    public String name() {
        return "cycle-average";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int max = MAX.value(rule);
        if (out.timeline() instanceof Ring ring) {
            Sum sum = out.sum(0, ring.size(), ring::minutes, Bounds.atMost(max * ring.weeks()));
            // Rounded up, so that an average just over the limit never reads as the limit.
            out.require(
                    sum,
                    row -> Breach.of("averageHours", 0, ring.last())
                            .minutes((sum.total(row) + ring.weeks() - 1) / ring.weeks(), max));
        }
    }
}
