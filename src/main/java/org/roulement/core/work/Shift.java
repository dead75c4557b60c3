package org.roulement.core.work;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.roulement.core.base.Code;

/**
 * Working hours with a code. A shift belongs to the day it starts; an end at or before the start is on the next day.
 *
 * @param unpaidBreak taken out of its hours, and thought of as in its middle
 * @param covers false for work that meets no need, such as training
 */
public record Shift(Code code, String name, LocalTime start, LocalTime end, Duration unpaidBreak, boolean covers) {
    public Shift(Code code, String name, LocalTime start, LocalTime end) {
        this(code, name, start, end, Duration.ZERO, true);
    }

    public boolean endsNextDay() {
        return !end.isAfter(start);
    }

    /** Its length by the clock, which is what it lasts on a cycle. */
    public Duration clockLength() {
        return Duration.between(start, end).plusDays(endsNextDay() ? 1 : 0);
    }

    public ZonedDateTime startOn(LocalDate day, ZoneId zone) {
        return ZonedDateTime.of(day, start, zone);
    }

    public ZonedDateTime endOn(LocalDate day, ZoneId zone) {
        return ZonedDateTime.of(endsNextDay() ? day.plusDays(1) : day, end, zone);
    }

    /** The time that really elapses, which is an hour more or less on a night when the clocks change. */
    public Duration lengthOn(LocalDate day, ZoneId zone) {
        return Duration.between(startOn(day, zone), endOn(day, zone));
    }

    /** The hours that it counts for on a cycle. */
    public Duration paid() {
        return clockLength().minus(unpaidBreak);
    }

    /** The hours that it counts for on a date. */
    public Duration paidOn(LocalDate day, ZoneId zone) {
        Duration paid = lengthOn(day, zone).minus(unpaidBreak);
        return paid.isNegative() ? Duration.ZERO : paid;
    }

    /** Whether at least three of its hours fall between 21:00 and 06:00. */
    public boolean isNight() {
        long from = Duration.between(LocalTime.MIDNIGHT, start).toMinutes();
        long to = from + clockLength().toMinutes();
        long atNight = 0;
        for (int evening = -3 * 60; evening < to; evening += 24 * 60) {
            atNight += Math.max(0, Math.min(to, evening + 9 * 60) - Math.max(from, evening));
        }
        return atNight >= 3 * 60;
    }
}
