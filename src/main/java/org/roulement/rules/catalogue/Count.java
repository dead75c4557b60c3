package org.roulement.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.primitive.Bounds;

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
        int[] ones = out.alphabet().ones(out.alphabet().named(OF.names(rule)));
        int[] nothing = new int[ones.length];
        List<DayOfWeek> weekdays = WEEKDAYS.weekdays(rule);
        Totals.sliding(
                out,
                DAYS.value(rule),
                day -> weekdays.contains(out.timeline().weekday(day)) ? ones : nothing,
                MIN.valueOr(rule, 0),
                MAX.valueOr(rule, Bounds.UNLIMITED),
                Breach.Measure.NUMBER);
    }

    @Override
    public List<Rule> examples(Unit unit) {
        return List.of(Rule.of(name())
                .with("of", Term.Codes.of(Term.Codes.WORK))
                .with("weekdays", Term.Weekdays.of(DayOfWeek.SUNDAY))
                .with("max", Term.Amount.of(1))
                .with("days", Term.Amount.of(14)));
    }
}
