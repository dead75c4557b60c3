package org.roulement.engine.rows;

/**
 * A deterministic automaton that reads some consecutive days of a row, from state 0. It refuses a code by returning
 * {@link #REFUSED}.
 */
interface RowAutomaton {
    long REFUSED = -1;

    int first();

    int last();

    long next(int day, long state, int code);

    /** The label of that transition, as its number in {@link ArcLabels}. */
    default int label(int day, long state, int code) {
        return 0;
    }
}
