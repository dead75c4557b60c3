package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;

/** The most days with work, in a calendar week. */
final class WeekDays implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.COUNT).upTo(7);

    @Override
    public String name() {
        return "week-days";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int max = MAX.value(rule);
        out.eachSpan(1, 0, 0, monday -> {
            Sum sum = out.sum(
                    monday,
                    7,
                    day -> out.alphabet()
                            .ones(
                                    out.timeline().calls(day).isEmpty()
                                            ? out.timeline().working(day)
                                            : out.alphabet().present()),
                    Bounds.atMost(max));
            out.require(sum, row -> Breach.of("weekDays", monday, monday + 6).number(sum.total(row), max));
        });
    }
}
