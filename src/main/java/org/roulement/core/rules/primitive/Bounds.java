package org.roulement.core.rules.primitive;

import java.util.function.IntUnaryOperator;

/**
 * The range in which a total must stay.
 *
 * @param minOnlyIf the minimum is waived for rows that do not match this
 */
public record Bounds(int min, int max, Pattern minOnlyIf) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public static Bounds between(int min, int max) {
        return new Bounds(min, max, Pattern.ANY);
    }

    public static Bounds atMost(int max) {
        return between(0, max);
    }

    public static Bounds atLeast(int min) {
        return between(min, UNLIMITED);
    }

    int breach(int total, byte[] row) {
        return Math.max(0, total - max) + (total < min && minOnlyIf.matches(row) ? min - total : 0);
    }

    Bounds mapped(IntUnaryOperator day) {
        return new Bounds(min, max, minOnlyIf.mapped(day));
    }
}
