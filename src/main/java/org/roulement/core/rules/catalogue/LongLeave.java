package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;

/** The most days of annual leave in a row. */
final class LongLeave implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.LENGTH).upTo(366);

    @Override
    public String name() {
        return "long-leave";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public int reach(Rule rule) {
        return MAX.value(rule) + 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Run.banLongerThan(out, Alphabet.only(out.alphabet().leave()), MAX.value(rule));
    }
}
