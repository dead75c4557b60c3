package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.LocalTime;

/** A shift that could be worked, in minutes from midnight. */
public record Hours(int start, int length) implements Comparable<Hours> {
    public int end() {
        return start + length;
    }

    public LocalTime from() {
        return time(start);
    }

    public LocalTime to() {
        return time(end());
    }

    public static LocalTime time(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute);
    }

    boolean crossesMidnight() {
        return end() > DAY;
    }

    @Override
    public int compareTo(Hours other) {
        return start == other.start ? Integer.compare(length, other.length) : Integer.compare(start, other.start);
    }
}
