package org.roulement.core.rules.primitive;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** A bounded number of patterns that match: at least one of these, at least four free days, at most two weekends. */
public record Tally(List<Pattern> patterns, Bounds bounds) implements Total {
    public Tally {
        patterns = List.copyOf(patterns);
    }

    public static Tally oneOf(List<Pattern> patterns) {
        return new Tally(patterns, Bounds.atLeast(1));
    }

    @Override
    public int total(byte[] row) {
        int total = 0;
        for (int i = 0; i < patterns.size(); i++) {
            total += patterns.get(i).matches(row) ? 1 : 0;
        }
        return total;
    }

    @Override
    public void forEachDay(IntConsumer action) {
        patterns.forEach(pattern -> pattern.forEachDay(action));
        bounds.minOnlyIf().forEachDay(action);
    }

    @Override
    public Tally mapped(IntUnaryOperator day) {
        return new Tally(patterns.stream().map(pattern -> pattern.mapped(day)).toList(), bounds.mapped(day));
    }
}
