package org.roulement.core.rules.primitive;

import java.util.function.IntConsumer;

/** A demand on several people's rows at once. People are their ranks in the unit. */
public sealed interface TeamPrimitive permits Joint, Shares {
    /** By how much the rows miss it; 0 when it holds. */
    int breach(byte[][] rows);

    /** Gives each day that it reads, perhaps more than once. */
    void forEachDay(IntConsumer action);
}
