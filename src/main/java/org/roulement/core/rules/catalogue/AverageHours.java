package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;

/** The most hours a week, on average over any so many consecutive calendar weeks. */
final class AverageHours implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(168);
    private static final Slot WEEKS = Slot.required("weeks", Slot.Type.LENGTH).upTo(52);

    @Override
    public String name() {
        return "average-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX, WEEKS);
    }

    @Override
    public int reach(Rule rule) {
        return 7 * WEEKS.value(rule);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int max = MAX.value(rule);
        int weeks = WEEKS.value(rule);
        out.windowsFrom(List.of(DayOfWeek.MONDAY), 7 * weeks).forEach(monday -> {
            Sum sum = out.sum(monday, 7 * weeks, out.timeline()::minutes, Bounds.atMost(max * weeks));
            out.requireSliding(
                    sum,
                    row -> Breach.of("averageHours", monday, monday + 7 * weeks - 1)
                            .minutes((sum.total(row) + weeks - 1) / weeks, max));
        });
    }
}
