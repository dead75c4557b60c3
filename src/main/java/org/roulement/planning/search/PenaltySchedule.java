package org.roulement.planning.search;

/**
 * The course of one run of the {@link AugmentedLagrangian}. The penalty first falls, so that prices quickly get as high
 * as they must. It then rises slowly, while the rows settle, and at the end quickly, up to the true costs.
 *
 * @param lowest the lower, the further the run strays from the rows that it was given
 * @param noise the most that is added at random to a cell's price, so that people who are alike do not all move alike
 * @param falling the share of the run for which it falls
 * @param loose the share of the run for which rows may miss their totals, which is much quicker
 */
record PenaltySchedule(int rounds, double lowest, double noise, double falling, double loose) {
    private static final double OPENING = 20;
    /** By this penalty nearly every row has settled, so most of a run is spent below it. */
    private static final double HIGH = 5;

    private static final double CLOSING = 0.92;

    /** @param top the dearest usual step in any goal */
    double penalty(double progress, double top) {
        return progress < falling
                ? between(OPENING, lowest, progress / falling)
                : progress < CLOSING
                        ? between(lowest, HIGH, (progress - falling) / (CLOSING - falling))
                        : between(HIGH, Math.max(HIGH, top), (progress - CLOSING) / (1 - CLOSING));
    }

    private static double between(double first, double last, double progress) {
        return first * Math.pow(last / first, progress);
    }

    PenaltySchedule lasting(int more) {
        return new PenaltySchedule(more, lowest, noise, falling, loose);
    }
}
