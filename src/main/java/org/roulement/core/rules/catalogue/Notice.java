package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** How long ahead a change should be made known. It is about when an edit is made, so no row can break it: the window reminds the manager as she edits. */
final class Notice implements RuleKind {
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(24 * 60);

    @Override
    public String name() {
        return "notice";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        // Nothing in a row says when it was written.
    }
}
