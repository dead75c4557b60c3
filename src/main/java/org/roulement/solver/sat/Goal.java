package org.roulement.solver.sat;

import java.time.Duration;

/**
 * Something to minimise, once the goals before it are settled.
 *
 * @param patience how long to go on with it when there is already an answer to keep
 * @param ranked false for a finishing touch, which need not be proved best for the answer to be called the best
 */
public record Goal(Linear cost, Duration patience, boolean ranked) {
    public static Goal ranked(Linear cost, Duration patience) {
        return new Goal(cost, patience, true);
    }

    public static Goal touch(Linear cost, Duration patience) {
        return new Goal(cost, patience, false);
    }
}
