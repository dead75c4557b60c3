package org.roulement.shell.ui.kit;

import org.roulement.core.unit.Feature;
import org.roulement.core.unit.Unit;

/** The entries of the side bar, in order. */
public enum Place {
    CYCLES,
    PLANNING,
    LEAVE,
    ACCOUNTS,
    TEAM,
    RULES,
    NEEDS,
    TASKS,
    TRAINING;

    /** Some are only for units that switch them on. */
    public boolean isIn(Unit unit) {
        return switch (this) {
            case TASKS -> unit.uses(Feature.TASKS);
            case TRAINING -> unit.uses(Feature.TRAINING);
            default -> true;
        };
    }
}
