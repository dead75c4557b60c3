package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.base.Interval;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** The most work in one day, its calls included and its unpaid break aside. */
final class DailyHours implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "daily-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        ShiftLength.banLongerThan(
                out,
                MAX.value(rule),
                "shiftTooLong",
                (day, spell) ->
                        spell.clock().paid() + Interval.total(out.timeline().calls(day)));
    }
}
