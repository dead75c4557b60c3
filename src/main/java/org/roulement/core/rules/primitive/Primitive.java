package org.roulement.core.rules.primitive;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** A demand on one row. The checker evaluates these and the solvers encode them; neither knows any rule. */
public sealed interface Primitive permits Ban, Total {
    /** By how much the row misses it, in the primitive's own unit; 0 when it holds. */
    int breach(byte[] row);

    /** Gives each day that it reads, perhaps more than once. */
    void forEachDay(IntConsumer action);

    /** The same demand on other days, several of which may be one. */
    Primitive mapped(IntUnaryOperator day);
}
