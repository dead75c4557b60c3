package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Ring;

/** The most weeks that a cycle may have. */
final class CycleLength implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.LENGTH);

    @Override
    public String name() {
        return "cycle-length";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int max = MAX.value(rule);
        if (out.timeline() instanceof Ring ring && ring.weeks() > max) {
            out.ban(
                    Pattern.ANY,
                    row -> Breach.of("cycleTooLong", 0, ring.last()).number(ring.weeks(), max));
        }
    }
}
