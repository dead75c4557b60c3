package org.roulement.core.team;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person's place on a cycle.
 *
 * @param line from 1; null until it is chosen. In a cycle of weeks it is the week that they work in the unit's first
 *     week, or would have had they always sat there. So two seats lie the same way whenever they were taken.
 * @param ownDays the days of the cycle, from 0, on which they rest whatever it gives the others
 */
public record Seat(String cycle, @Nullable Integer line, List<Integer> ownDays) {
    public Seat {
        ownDays = ownDays.stream().distinct().sorted().toList();
    }

    public Seat(String cycle, @Nullable Integer line) {
        this(cycle, line, List.of());
    }

    public boolean isOn(String name) {
        return cycle.equals(name);
    }

    public Seat withCycle(String name) {
        return new Seat(name, line, ownDays);
    }

    public Seat withLine(@Nullable Integer value) {
        return new Seat(cycle, value, ownDays);
    }

    public Seat withOwnDays(List<Integer> value) {
        return new Seat(cycle, line, value);
    }
}
