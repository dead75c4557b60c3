package org.roulement.core.day;

import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;

/** A stretch of a person's day. */
public record Segment(Kind kind, Code code, Interval time) {
    /** What the time is spent on. A call lies within a wait. */
    public enum Kind {
        WORK,
        ABSENCE,
        WAIT,
        CALL
    }
}
