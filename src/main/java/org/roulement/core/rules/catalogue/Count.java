package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;

/** How many days of some codes there are in every sliding window, perhaps counting only some weekdays. */
final class Count implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);
    private static final Slot DAYS = Slot.required("days", Slot.Type.LENGTH);

    @Override
    public String name() {
        return "count";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS, MIN, MAX, DAYS);
    }

    @Override
    public int reach(Rule rule) {
        return DAYS.value(rule);
    }

    @Override
    public void lower(Rule rule, Lowering out) {

        Totals.sliding(
                out,
                DAYS.value(rule),
                Totals.days(out, out.codes(OF), WEEKDAYS.weekdays(rule)),
                MIN.valueOr(rule, 0),
                MAX.valueOr(rule, Bounds.UNLIMITED),
                Breach.Measure.NUMBER);
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("of", Term.Codes.WORK).with("max", 5).with("days", 7));
    }
}
