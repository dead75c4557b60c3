package org.roulement.core.unit;

/** What the generator seeks once the binding rules and the least cover hold, in the usual order. */
public enum CycleGoal {
    COVER,
    WEEKENDS,
    /** Wishes of high priority. */
    PRESSING,
    WISHES,
    /** An average week close to the contracts. */
    HOURS,
    QUALITY
}
