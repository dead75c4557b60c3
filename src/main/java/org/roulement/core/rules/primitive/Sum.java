package org.roulement.core.rules.primitive;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A bounded total, to which each of some days adds a weight that depends on its code. No weight is negative. */
public final class Sum implements Total {
    private final int[] days;
    private final int[][] weights;
    private final Bounds bounds;

    /** Takes the arrays as they are: {@code weights[i][code]} is what {@code days[i]} adds. */
    public Sum(int[] days, int[][] weights, Bounds bounds) {
        this.days = days;
        this.weights = weights;
        this.bounds = bounds;
    }

    @Override
    public int total(byte[] row) {
        int total = 0;
        for (int i = 0; i < days.length; i++) {
            total += weights[i][row[days[i]]];
        }
        return total;
    }

    @Override
    public void forEachDay(IntConsumer action) {
        for (int day : days) {
            action.accept(day);
        }
        bounds.minOnlyIf().forEachDay(action);
    }

    public int size() {
        return days.length;
    }

    public int day(int index) {
        return days[index];
    }

    public int weight(int index, int code) {
        return weights[index][code];
    }

    /** What each code adds. The array is shared: do not change it. */
    public int[] weights(int index) {
        return weights[index];
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Sum mapped(IntUnaryOperator day) {
        return new Sum(Arrays.stream(days).map(day).toArray(), weights, bounds.mapped(day));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sum that
                && Arrays.equals(days, that.days)
                && Arrays.deepEquals(weights, that.weights)
                && bounds.equals(that.bounds);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(days) + (days.length == 0 ? 0 : Arrays.hashCode(weights[0]));
    }

    public Sum within(Bounds other) {
        return new Sum(days, weights, other);
    }
}
