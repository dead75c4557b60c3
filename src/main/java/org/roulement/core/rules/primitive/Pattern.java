package org.roulement.core.rules.primitive;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Days that each hold one of a set of codes. With no days, it matches every row. */
public final class Pattern {
    public static final Pattern ANY = new Pattern(new int[0], new long[0]);

    private final int[] days;
    private final long[] codes;

    private Pattern(int[] days, long[] codes) {
        this.days = days;
        this.codes = codes;
    }

    public static Pattern of(int day, long codes) {
        return ANY.and(day, codes);
    }

    /** The pattern in which these days all hold one of the same codes. */
    public static Pattern throughout(IntStream days, long codes) {
        int[] distinct = days.distinct().toArray();
        long[] sets = new long[distinct.length];
        Arrays.fill(sets, codes);
        return new Pattern(distinct, sets);
    }

    /** This pattern with one more demand. A day can come twice when a window goes round a short cycle. */
    public Pattern and(int day, long allowed) {
        for (int i = 0; i < days.length; i++) {
            if (days[i] == day) {
                long[] narrowed = codes.clone();
                narrowed[i] &= allowed;
                return new Pattern(days, narrowed);
            }
        }
        int[] moreDays = Arrays.copyOf(days, days.length + 1);
        long[] moreCodes = Arrays.copyOf(codes, days.length + 1);
        moreDays[days.length] = day;
        moreCodes[days.length] = allowed;
        return new Pattern(moreDays, moreCodes);
    }

    public Pattern and(Pattern other) {
        Pattern both = this;
        for (int i = 0; i < other.size(); i++) {
            both = both.and(other.days[i], other.codes[i]);
        }
        return both;
    }

    public Pattern mapped(IntUnaryOperator day) {
        Pattern mapped = ANY;
        for (int i = 0; i < days.length; i++) {
            mapped = mapped.and(day.applyAsInt(days[i]), codes[i]);
        }
        return mapped;
    }

    public boolean matches(byte[] row) {
        for (int i = 0; i < days.length; i++) {
            if ((codes[i] >>> row[days[i]] & 1) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether every row that matches this also matches the other. */
    public boolean implies(Pattern other) {
        return and(other).equals(this);
    }

    public int firstDay() {
        return Arrays.stream(days).min().orElse(Integer.MAX_VALUE);
    }

    public int lastDay() {
        return Arrays.stream(days).max().orElse(Integer.MIN_VALUE);
    }

    public int size() {
        return days.length;
    }

    public int day(int index) {
        return days[index];
    }

    public long codes(int index) {
        return codes[index];
    }

    public void forEachDay(IntConsumer action) {
        for (int day : days) {
            action.accept(day);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern that && Arrays.equals(days, that.days) && Arrays.equals(codes, that.codes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(days) + Arrays.hashCode(codes);
    }
}
