package org.roulement.engine.rows;

/** A price on each unit that a limit counts, in place of its bounds. */
public record Toll(ResourceLimit limit, double price) {
    /** What a row pays above the bound that the toll stands for; never more than 0 for a row that keeps it. */
    public double beyondBound(byte[] row) {
        return price * (limit.total(row) - (double) (price > 0 ? limit.max : limit.min));
    }
}
