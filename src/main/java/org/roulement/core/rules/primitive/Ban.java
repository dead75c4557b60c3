package org.roulement.core.rules.primitive;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** A pattern that must not occur. */
public record Ban(Pattern pattern) implements Primitive {
    @Override
    public int breach(byte[] row) {
        return pattern.matches(row) ? 1 : 0;
    }

    @Override
    public void forEachDay(IntConsumer action) {
        pattern.forEachDay(action);
    }

    @Override
    public Ban mapped(IntUnaryOperator day) {
        return new Ban(pattern.mapped(day));
    }
}
