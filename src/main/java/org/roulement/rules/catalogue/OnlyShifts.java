package org.roulement.rules.catalogue;

import java.util.List;
import org.roulement.model.Rule;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.primitive.Pattern;

/** The only shifts that some people may work. */
final class OnlyShifts implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);

    @Override
    public String name() {
        return "only-shifts";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        long others = out.alphabet().work() & ~out.alphabet().named(OF.names(rule));
        out.timeline()
                .windows(1)
                .forEach(day -> out.ban(
                        Pattern.of(day, others),
                        row -> Breach.of("shiftNotAllowed", day, day).naming(out.codes(row, day, day))));
    }
}
