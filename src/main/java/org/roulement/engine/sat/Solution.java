package org.roulement.engine.sat;

import java.util.List;

/** A value for each variable of a formula. */
public record Solution(List<Long> values) {
    public boolean holds(Lit lit) {
        return (values.get(lit.variable()) != 0) != lit.isNegated();
    }

    public long valueOf(Linear linear) {
        return linear.constant()
                + linear.weights().entrySet().stream()
                        .mapToLong(term -> term.getValue() * values.get(term.getKey()))
                        .sum();
    }
}
