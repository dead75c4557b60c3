package org.roulement.cycles.search;

import java.util.List;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.unit.CycleGoal;
import org.roulement.engine.Charge;

/**
 * The accounts that a cycle is judged on: the binding rules, the changes from a cycle being mended, each
 * {@link CycleGoal}, and two more.
 */
public enum Objective {
    BINDING,
    CHANGES,
    COVER,
    WEEKENDS,
    PRESSING,
    WISHES,
    HOURS,
    QUALITY,
    ABSENCES,
    FATIGUE,
    /** Everyone within a shift of their contract, and part-timers at their share of nights and weekends. */
    CONTRACTS,
    /** Spare hours where the cycle wants them. */
    SPARE;

    static final List<Objective> ALL = List.of(values());

    static Objective of(CycleGoal goal) {
        return valueOf(goal.name());
    }

    static Objective of(Cost.Part part) {
        return part == Cost.Part.BREACH ? BINDING : valueOf(part.name());
    }

    /**
     * Whether its charges are the very figure that the manager sees, so that their least is worth claiming. The others
     * only lead towards it.
     */
    boolean isExact() {
        return this != QUALITY && this != ABSENCES && this != FATIGUE;
    }

    int account() {
        return ALL.indexOf(this);
    }

    Charge charge(Primitive primitive, int weight) {
        return new Charge(primitive, account(), weight);
    }
}
