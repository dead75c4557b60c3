package org.roulement.core.base;

import java.time.LocalTime;

/** A time of day. An end at or before the start is on the next day. */
public record TimeSlot(LocalTime start, LocalTime end) {
    @Override
    public String toString() {
        return start + "–" + end;
    }
}
