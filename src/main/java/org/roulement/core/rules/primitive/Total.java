package org.roulement.core.rules.primitive;

/** A primitive that adds something up over a row, and bounds it. */
public sealed interface Total extends Primitive permits Sum, Tally {
    int total(byte[] row);

    Bounds bounds();

    @Override
    default int breach(byte[] row) {
        return bounds().breach(total(row), row);
    }
}
