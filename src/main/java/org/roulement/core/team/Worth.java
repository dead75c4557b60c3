package org.roulement.core.team;

/** What a day of absence counts for in the hours. */
public enum Worth {
    /** A fifth of the weekly hours. */
    FIFTH,
    /** The hours that were planned for that day. */
    PLANNED,
    NOTHING
}
