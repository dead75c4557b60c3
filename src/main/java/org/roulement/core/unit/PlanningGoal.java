package org.roulement.core.unit;

/** What adapting a planning seeks once the binding rules hold, in the usual order. */
public enum PlanningGoal {
    COVER,
    /** Wishes of high priority. */
    PRESSING,
    CHANGES,
    KINDNESS,
    WISHES,
    /** The wanted number on each shift: not fewer, and not more. */
    WANTED,
    EVENNESS
}
