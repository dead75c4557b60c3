package org.roulement.cycles.search;

/** Which quality a cycle leans to, where several are equally good on the goals before. */
public enum Taste {
    BALANCED,
    STEADY_SHIFTS,
    SHORT_BLOCKS,
    LONG_RESTS,
    SPREAD_WEEKENDS
}
