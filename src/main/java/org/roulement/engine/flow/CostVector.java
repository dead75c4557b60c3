package org.roulement.engine.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable cost for each account, as carried by an arc of an {@link Automaton}. */
final class CostVector {
    private final long[] costs;

    private CostVector(long[] costs) {
        this.costs = costs;
    }

    static CostVector none(int accounts) {
        return new CostVector(new long[accounts]);
    }

    long in(int account) {
        return costs[account];
    }

    CostVector plus(int account, long cost) {
        if (cost == 0) {
            return this;
        }
        long[] sum = costs.clone();
        sum[account] += cost;
        return new CostVector(sum);
    }

    CostVector plus(CostVector other) {
        CostVector sum = this;
        for (int account = 0; account < costs.length; account++) {
            sum = sum.plus(account, other.costs[account]);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostVector that && Arrays.equals(costs, that.costs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(costs);
    }
}
