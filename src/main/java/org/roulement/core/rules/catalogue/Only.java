package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;

/** The only shifts that someone works, perhaps just on some weekdays. Rest is always allowed. */
final class Only implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES).taking();
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);

    @Override
    public String name() {
        return "only";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        long others = out.alphabet().shiftsWhere(shift -> true) & ~out.codes(OF);
        out.windowsFrom(WEEKDAYS.weekdays(rule), 1)
                .forEach(day -> out.ban(
                        Pattern.of(day, others),
                        row -> Breach.of("shiftNotAllowed", day, day).naming(out.held(row, day))));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withScope(samples.someone()).withCodes("of", samples.morning()));
    }
}
