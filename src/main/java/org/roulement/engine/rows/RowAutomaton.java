package org.roulement.engine.rows;

/** Reads some consecutive days of a row, one at a time, from state 0. */
interface RowAutomaton {
    long REFUSED = -1;

    int first();

    int last();

    long next(int day, long state, int code);

    /** The number in {@link ArcLabels} of what that step brings about. */
    default int label(int day, long state, int code) {
        return 0;
    }
}
