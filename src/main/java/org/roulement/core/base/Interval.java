package org.roulement.core.base;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

/**
 * From one minute to a later one. On a person's day, minutes count by the clock from its midnight, and run on into the
 * next day.
 */
public record Interval(int start, int end) {
    /** The first time that the clock shows these hours, at or after a minute. */
    public static Interval of(TimeSlot time, int notBefore) {
        int start = notBefore + Math.floorMod(time.start().toSecondOfDay() / 60 - notBefore, TimeSlot.DAY);
        return new Interval(
                start, start + Math.floorMod(time.end().toSecondOfDay() / 60 - start - 1, TimeSlot.DAY) + 1);
    }

    public int length() {
        return end - start;
    }

    public int overlap(Interval other) {
        return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    }

    public boolean contains(int minute) {
        return start <= minute && minute < end;
    }

    public Interval plus(int minutes) {
        return new Interval(start + minutes, end + minutes);
    }

    public TimeSlot clock() {
        return new TimeSlot(LocalTime.MIDNIGHT.plusMinutes(start), LocalTime.MIDNIGHT.plusMinutes(end));
    }

    public ZonedDateTime startOn(LocalDate day, ZoneId zone) {
        return day.atStartOfDay().plusMinutes(start).atZone(zone);
    }

    public ZonedDateTime endOn(LocalDate day, ZoneId zone) {
        return day.atStartOfDay().plusMinutes(end).atZone(zone);
    }

    /** The minutes that really elapse, which are an hour more or less on a night when the clocks change. */
    public int elapsedOn(LocalDate day, ZoneId zone) {
        return (int) Math.max(
                0, Duration.between(startOn(day, zone), endOn(day, zone)).toMinutes());
    }

    public static int total(List<Interval> intervals) {
        int total = 0;
        for (Interval interval : intervals) {
            total += interval.length();
        }
        return total;
    }

    /** What is left of some intervals without others. */
    public static List<Interval> minus(List<Interval> intervals, List<Interval> taken) {
        List<Interval> left = intervals;
        for (Interval gap : taken) {
            left = left.stream()
                    .flatMap(each -> Stream.of(
                            new Interval(each.start, Math.min(each.end, gap.start)),
                            new Interval(Math.max(each.start, gap.end), each.end)))
                    .filter(each -> each.length() > 0)
                    .toList();
        }
        return left;
    }

    /** What of some intervals lies within this one. */
    public List<Interval> clip(List<Interval> intervals) {
        return intervals.stream()
                .filter(each -> overlap(each) > 0)
                .map(each -> new Interval(Math.max(start, each.start), Math.min(end, each.end)))
                .toList();
    }

    @Override
    public String toString() {
        return clock().toString();
    }
}
