package org.roulement.engine.rows;

/** Reads some consecutive days of a row, one at a time, from state 0. */
interface Reader {
    long REFUSED = -1;

    int first();

    int last();

    long next(int day, long state, int code);

    /** The number in {@link Notes} of what that step brings about. */
    default int note(int day, long state, int code) {
        return 0;
    }
}
