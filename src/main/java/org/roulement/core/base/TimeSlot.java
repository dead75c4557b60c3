package org.roulement.core.base;

import java.time.LocalTime;

/** A time of day. An end at or before the start is on the next day. */
public record TimeSlot(LocalTime start, LocalTime end) {
    /** The minutes in a day, by the clock. */
    public static final int DAY = 24 * 60;

    @Override
    public String toString() {
        return start + "–" + end;
    }
}
