package org.roulement.engine.sat;

import java.math.BigInteger;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A weighted sum of variables and a constant, built by adding to it. */
public final class Linear {
    private final SortedMap<Integer, Long> weights = new TreeMap<>();
    private long constant;

    public static Linear of(long constant) {
        return new Linear().add(constant);
    }

    static Linear ofVariable(int variable) {
        Linear linear = new Linear();
        linear.addTerm(variable, 1);
        return linear;
    }

    public Linear add(long amount) {
        constant += amount;
        return this;
    }

    public Linear add(Lit lit, long weight) {
        constant += lit.isNegated() ? weight : 0;
        addTerm(lit.variable(), lit.isNegated() ? -weight : weight);
        return this;
    }

    public Linear add(Linear other, long weight) {
        constant += weight * other.constant;
        other.weights.forEach((variable, own) -> addTerm(variable, weight * own));
        return this;
    }

    private void addTerm(int variable, long weight) {
        if (variable == Lit.TRUE.variable()) {
            constant += weight;
        } else if (weight != 0) {
            weights.merge(variable, weight, (a, b) -> a + b == 0 ? null : a + b);
        }
    }

    /** A sum that ranks solutions as this one does, with the smallest whole weights and no constant. */
    public Linear reduced() {
        long divisor = weights.values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        Linear reduced = new Linear();
        weights.forEach((variable, weight) -> reduced.addTerm(variable, weight / divisor));
        return reduced;
    }

    public boolean isConstant() {
        return weights.isEmpty();
    }

    public long constant() {
        return constant;
    }

    SortedMap<Integer, Long> weights() {
        return weights;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Linear that && constant == that.constant && weights.equals(that.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(weights, constant);
    }
}
