package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Ring;

/** The most hours a week, on average over a cycle: by law, or by the contracts of a part-time cycle. */
record CycleAverage(String name, String fault) implements RuleKind {
    static final RuleKind BY_LAW = new CycleAverage("cycle-average", "averageHours");
    static final RuleKind BY_CONTRACT = new CycleAverage("part-time", "partTime");
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(168);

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
                    row -> Breach.of(fault, 0, ring.last())
                            .minutes((sum.total(row) + ring.weeks() - 1) / ring.weeks(), max));
        }
    }
}
