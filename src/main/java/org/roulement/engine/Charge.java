package org.roulement.engine;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;

/**
 * A primitive with a weight: what breaking it costs, and which account that cost is added to.
 *
 * @param account which total it goes to: {@link #BINDING}, or a goal's
 * @param weight for each unit by which it is missed
 */
public record Charge(Primitive primitive, int account, int weight) {
    public static final int BINDING = 0;

    public boolean isBinding() {
        return account == BINDING;
    }

    public long cost(byte[] row) {
        return (long) weight * primitive.breach(row);
    }

    public Charge mapped(IntUnaryOperator day) {
        return new Charge(primitive.mapped(day), account, weight);
    }

    /** The primitive as a bounded total. A ban becomes a tally of its one pattern, with a maximum of 0. */
    public Total total() {
        return primitive instanceof Total total
                ? total
                : new Tally(List.of(((Ban) primitive).pattern()), Bounds.atMost(0));
    }
}
