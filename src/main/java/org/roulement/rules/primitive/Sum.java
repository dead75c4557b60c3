package org.roulement.rules.primitive;

import java.util.function.IntConsumer;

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

    @Override
    public Bounds bounds() {
        return bounds;
    }
}
