package org.roulement.engine.rows;

import java.util.List;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;

/**
 * A primitive on some consecutive days of one row, with a price for missing it and a cap on by how much.
 *
 * @param allowed by how much it may be missed at most
 * @param price of each unit by which it is missed
 */
public record RowConstraint(Primitive primitive, int first, int last, int allowed, double price) {
    /** The longest that a constraint may be and still be compiled into a {@link CompiledConstraints}. */
    public static final int SHORT = 17;

    public boolean isShort() {
        return last - first < SHORT;
    }

    Total total() {
        return primitive instanceof Total total
                ? total
                : new Tally(List.of(((Ban) primitive).pattern()), Bounds.atMost(0));
    }

    RowConstraint allowing(byte[] row) {
        return new RowConstraint(primitive, first, last, Math.max(allowed, primitive.breach(row)), price);
    }
}
