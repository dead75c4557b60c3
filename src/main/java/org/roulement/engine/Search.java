package org.roulement.engine;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The time limit, the random seed and the stop flag of one run of a solver. Its time counts from its creation, and any
 * thread may stop it.
 */
public final class Search {
    private final long started = System.nanoTime();
    private final Duration limit;
    private final int seed;
    private final @Nullable Search whole;
    private volatile boolean stopped;

    public Search(Duration limit, int seed) {
        this(limit, seed, null);
    }

    private Search(Duration limit, int seed, @Nullable Search whole) {
        this.limit = limit;
        this.seed = seed;
        this.whole = whole;
    }

    /** A step of this search, which starts now and ends after so long, or with this one. */
    public Search part(Duration most) {
        return new Search(most.compareTo(remaining()) < 0 ? most : remaining(), seed, this);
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
        return stopped || left.isNegative() || (whole != null && whole.isOver()) ? Duration.ZERO : left;
    }

    /** The share of its time that has passed, from 0 to 1. */
    public double progress() {
        return Math.min(1, (double) elapsed().toNanos() / Math.max(1, limit.toNanos()));
    }

    public int seed() {
        return seed;
    }
}
