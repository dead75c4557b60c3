package org.roulement.cycles.search;

import java.util.List;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.unit.CycleGoal;
import org.roulement.engine.Charge;

/**
 * The accounts that a cycle is judged on: the binding rules, the changes from a cycle being mended, and each
 * {@link CycleGoal}.
 */
enum Objective {
    BINDING,
    CHANGES,
    COVER,
    WEEKENDS,
    PRESSING,
    WISHES,
    HOURS,
    QUALITY;

    static final List<Objective> ALL = List.of(values());

    static Objective of(CycleGoal goal) {
        return valueOf(goal.name());
    }

    static Objective of(Cost.Part part) {
        return part == Cost.Part.BREACH ? BINDING : valueOf(part.name());
    }

    int account() {
        return ALL.indexOf(this);
    }

    Charge charge(Primitive primitive, int weight) {
        return new Charge(primitive, account(), weight);
    }
}
