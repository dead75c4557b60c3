package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;

/** How many days of some codes there are in each fixed span of weeks, or in each calendar month. */
final class Quota implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "quota";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS, MIN, MAX, Totals.WEEKS);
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
    public void lower(Rule rule, Lowering out) {
        Totals.fixed(
                rule,
                out,
                Totals.days(out, out.codes(OF), WEEKDAYS.weekdays(rule)),
                MIN.valueOr(rule, 0),
                MAX.valueOr(rule, Bounds.UNLIMITED),
                Breach.Measure.NUMBER);
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(
                blank().withScope(samples.someone())
                        .withCodes("of", samples.night())
                        .with("min", 2)
                        .with("max", 4)
                        .with("weeks", 4),
                blank().withCodes("of", Term.Codes.WORK)
                        .with("weekdays", Term.Weekdays.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))
                        .with("max", 5));
    }
}
