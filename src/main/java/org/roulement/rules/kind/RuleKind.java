package org.roulement.rules.kind;

import java.util.List;
import org.roulement.model.Rule;
import org.roulement.model.Unit;

/** One kind of rule: the slots that the manager fills, and what they mean in primitives. */
public interface RuleKind {
    /** Its name in files, and in the keys of its sentences. */
    String name();

    List<Slot> slots();

    default Slot slot(String slotName) {
        return slots().stream()
                .filter(slot -> slot.name().equals(slotName))
                .findFirst()
                .orElseThrow();
    }

    /** Says what the rule demands on one timeline. */
    void lower(Rule rule, Lowering out);

    /** The most consecutive days that one of its primitives reads, if that is more than a fortnight and a day. */
    default int reach(Rule rule) {
        return 0;
    }

    /** Whether it reads {@link Lowering#subject()}. Such a rule is about real dates and says nothing of a cycle. */
    default boolean isPersonal() {
        return false;
    }

    /** Whether its findings are about a shift itself, and so the same whoever works it. */
    default boolean blamesNobody() {
        return false;
    }

    /** Rules of this kind to start from, which make sense in the given unit. */
    default List<Rule> examples(Unit unit) {
        return List.of();
    }
}
