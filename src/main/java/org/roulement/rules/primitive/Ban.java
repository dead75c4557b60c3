package org.roulement.rules.primitive;

import java.util.function.IntConsumer;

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
}
