package org.roulement.engine.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cost in each account. */
final class Price {
    private final long[] costs;

    private Price(long[] costs) {
        this.costs = costs;
    }

    static Price none(int accounts) {
        return new Price(new long[accounts]);
    }

    long in(int account) {
        return costs[account];
    }

    Price plus(int account, long cost) {
        if (cost == 0) {
            return this;
        }
        long[] sum = costs.clone();
        sum[account] += cost;
        return new Price(sum);
    }

    Price plus(Price other) {
        Price sum = this;
        for (int account = 0; account < costs.length; account++) {
            sum = sum.plus(account, other.costs[account]);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Price that && Arrays.equals(costs, that.costs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(costs);
    }
}
