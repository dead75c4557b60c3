package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;

/** The hours of the shifts that start in every sliding window. */
final class Hours implements RuleKind {
    private static final Slot MIN = Slot.optional("min", Slot.Type.HOURS);
    private static final Slot MAX = Slot.optional("max", Slot.Type.HOURS);
    private static final Slot DAYS = Slot.required("days", Slot.Type.LENGTH);

    @Override
    public String name() {
        return "hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MIN, MAX, DAYS);
    }

    @Override
    public int reach(Rule rule) {
        return DAYS.value(rule);
    }

    @Override
    public int unitCost(Rule rule) {
        return 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Totals.sliding(
                out,
                DAYS.value(rule),
                out.timeline()::minutes,
                MIN.valueOr(rule, 0),
                MAX.valueOr(rule, Bounds.UNLIMITED),
                Breach.Measure.MINUTES);
    }

    /** From 33 to 36 hours a week over the unit's first cycle. */
    @Override
    public List<Rule> examples(Samples samples) {
        long weeks = samples.cycleWeeks();
        return List.of(blank().with("min", 33 * weeks).with("max", 36 * weeks).with("days", 7 * weeks));
    }
}
