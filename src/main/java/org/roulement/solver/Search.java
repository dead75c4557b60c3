package org.roulement.solver;

import java.time.Duration;

/** One run of a solver. Its time counts from its creation, and any thread may stop it. */
public final class Search {
    private final long started = System.nanoTime();
    private final Duration limit;
    private final int seed;
    private volatile boolean stopped;

    public Search(Duration limit, int seed) {
        this.limit = limit;
        this.seed = seed;
    }

    /** Asks the solver to end with the best that it has. */
    public void stop() {
        stopped = true;
    }

    public boolean isOver() {
        return remaining().isZero();
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    public Duration remaining() {
        Duration left = limit.minus(elapsed());
        return stopped || left.isNegative() ? Duration.ZERO : left;
    }

    /** The share of its time that has passed, from 0 to 1. */
    public double progress() {
        return Math.min(1, (double) elapsed().toNanos() / Math.max(1, limit.toNanos()));
    }

    public int seed() {
        return seed;
    }
}
