package org.roulement.model;

import java.util.List;

/**
 * A rotation of whole weeks.
 *
 * @param days a code for each day from the first Monday, or none while the cycle is still to be designed
 */
public record Cycle(String name, int weeks, List<Code> days) {
    public Cycle {
        days = List.copyOf(days);
        if (!days.isEmpty() && days.size() != 7 * weeks) {
            throw new IllegalArgumentException(days.size() + " days in " + weeks + " weeks");
        }
    }

    public static Cycle toDesign(String name, int weeks) {
        return new Cycle(name, weeks, List.of());
    }

    public static Cycle of(String name, List<Code> days) {
        return new Cycle(name, days.size() / 7, days);
    }

    public boolean isDesigned() {
        return !days.isEmpty();
    }

    public int length() {
        return 7 * weeks;
    }

    /** The code so many days after the first Monday, going round as often as it takes, in either direction. */
    public Code codeAt(long day) {
        return isDesigned() ? days.get(Math.floorMod(day, length())) : Code.REST;
    }

    /** What someone on this line works, so many days after the unit's start. */
    public Code codeFor(int line, long daysFromStart) {
        return codeAt(daysFromStart + 7L * (line - 1));
    }
}
