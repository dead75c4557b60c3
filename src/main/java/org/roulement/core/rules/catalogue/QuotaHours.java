package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;

/** The hours of the shifts that start in each fixed span of weeks, or in each calendar month. */
final class QuotaHours implements RuleKind {
    private static final Slot MIN = Slot.optional("min", Slot.Type.HOURS);
    private static final Slot MAX = Slot.optional("max", Slot.Type.HOURS);

    @Override
    public String name() {
        return "quota-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MIN, MAX, Totals.WEEKS);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return Totals.WEEKS.isFilled(rule);
    }

    @Override
    public int reach(Rule rule) {
        return Totals.spanLength(rule);
    }

    @Override
    public int unitCost(Rule rule) {
        return 1;
    }

    @Override
    public boolean creditsAbsences() {
        return true;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Totals.eachSpan(
                rule,
                out,
                (first, length) -> Totals.credited(
                        out,
                        first,
                        length,
                        out.timeline()::minutes,
                        Totals.lessAbsences(
                                out, first, length, MIN.valueOr(rule, 0), MAX.valueOr(rule, Bounds.UNLIMITED)),
                        Breach.Measure.MINUTES));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with("max", 80).with("weeks", 2));
    }
}
