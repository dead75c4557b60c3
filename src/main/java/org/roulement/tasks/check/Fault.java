package org.roulement.tasks.check;

/** What keeps someone from a task. */
public enum Fault {
    NONE,
    SKILL,
    AWAY,
    /** They follow a cycle, and it is outside their shifts. */
    OFF_SHIFT,
    /** It overlaps other work, or leaves too short a gap. */
    BUSY,
    PRESENT,
    WORKED,
    LUNCH,
    REST_BEFORE,
    REST_AFTER,
    WEEK,
    DAYS,
    WEEKLY_REST,
    /** The law, or a binding rule of the unit. */
    RULE
}
