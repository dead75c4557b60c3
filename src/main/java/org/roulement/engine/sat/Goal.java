package org.roulement.engine.sat;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Something to minimise, once the goals before it are settled.
 *
 * @param patience how long to go on with it when there is already an answer to keep
 * @param reached whether it is known from elsewhere that the best so far cannot be beaten
 */
public record Goal(Linear cost, Duration patience, BooleanSupplier reached) {
    /** Any solution will do. */
    public static final Goal NONE = ranked(Linear.of(0), Duration.ZERO);

    public static Goal ranked(Linear cost, Duration patience) {
        return new Goal(cost, patience, () -> false);
    }
}
