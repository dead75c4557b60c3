package org.roulement.core.team;

import org.jspecify.annotations.Nullable;

/**
 * A person's place on a cycle.
 *
 * @param line from 1; null until it is chosen. In a cycle of weeks it is the week that they work in the unit's first
 *     week, or would have had they always sat there. So two seats lie the same way whenever they were taken.
 */
public record Seat(String cycle, @Nullable Integer line) {
    public boolean isOn(String name) {
        return cycle.equals(name);
    }
}
