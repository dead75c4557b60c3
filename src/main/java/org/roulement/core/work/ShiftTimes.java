package org.roulement.core.work;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;

/**
 * When a day's work is done.
 *
 * @param parts in order; more than one on a split day, whose gap is not work and covers nothing
 * @param breakMinutes unpaid, and thought of as in the middle of the longest part
 */
public record ShiftTimes(List<Interval> parts, int breakMinutes) {
    public ShiftTimes {
        parts = List.copyOf(parts);
    }

    public static ShiftTimes of(LocalTime start, LocalTime end, int breakMinutes) {
        return of(List.of(new TimeSlot(start, end)), false, breakMinutes);
    }

    /**
     * An end at or before its start is on the next day. With {@code nextDay}, all of it is on the day after the one
     * that it belongs to.
     */
    public static ShiftTimes of(List<TimeSlot> slots, boolean nextDay, int breakMinutes) {
        List<Interval> parts = new ArrayList<>();
        int reached = nextDay ? TimeSlot.DAY : 0;
        for (TimeSlot slot : slots) {
            parts.add(Interval.of(slot, reached));
            reached = parts.get(parts.size() - 1).end();
        }
        if (parts.isEmpty() || reached - parts.get(0).start() > TimeSlot.DAY) {
            throw new BadInput(Message.of("input.badParts"));
        }
        return new ShiftTimes(parts, breakMinutes);
    }

    /** From its first start to its last end. */
    public Interval span() {
        return new Interval(parts.get(0).start(), parts.get(parts.size() - 1).end());
    }

    public List<TimeSlot> slots() {
        return parts.stream().map(Interval::clock).toList();
    }

    public boolean isSplit() {
        return parts.size() > 1;
    }

    public boolean startsNextDay() {
        return parts.get(0).start() >= TimeSlot.DAY;
    }

    /** The length of its parts by the clock, the break included. */
    public int presence() {
        return Interval.total(parts);
    }

    /** The minutes that it counts for on a cycle. */
    public int paid() {
        return Math.max(0, presence() - breakMinutes);
    }

    /** The minutes that it counts for on a date. */
    public int paidOn(LocalDate day, ZoneId zone) {
        int elapsed = 0;
        for (Interval part : parts) {
            elapsed += part.elapsedOn(day, zone);
        }
        return Math.max(0, elapsed - breakMinutes);
    }

    /** Its parts without the break. */
    public List<Interval> paidParts() {
        return breakMinutes == 0 ? parts : Interval.minus(parts, List.of(pause()));
    }

    private Interval pause() {
        Interval longest = Collections.max(parts, Comparator.comparingInt(Interval::length));
        int start = Math.floorDiv(longest.start() + longest.end() - breakMinutes, 2);
        return new Interval(start, start + breakMinutes);
    }

    /** The minute at which half of its paid time is done. */
    public int halfway() {
        int left = paid() / 2;
        for (Interval part : paidParts()) {
            if (left <= part.length()) {
                return part.start() + left;
            }
            left -= part.length();
        }
        return span().end();
    }

    /**
     * The times that hold only these of its paid minutes. The break stays if there is still work on both sides of it.
     */
    public ShiftTimes reducedTo(List<Interval> worked) {
        List<Interval> kept = new ArrayList<>(worked);
        for (int i = 1; i < kept.size() && breakMinutes > 0; i++) {
            if (kept.get(i - 1).end() == pause().start() && kept.get(i).start() == pause().end()) {
                kept.set(
                        i - 1,
                        new Interval(kept.get(i - 1).start(), kept.remove(i).end()));
                return new ShiftTimes(kept, breakMinutes);
            }
        }
        return new ShiftTimes(kept, 0);
    }

    /** Whether at least three of its hours fall between 21:00 and 06:00. */
    public boolean isNight() {
        int atNight = 0;
        for (Interval part : parts) {
            for (int evening = -3 * 60; evening < part.end(); evening += TimeSlot.DAY) {
                atNight += part.overlap(new Interval(evening, evening + 9 * 60));
            }
        }
        return atNight >= 3 * 60;
    }

    /** Such as "08:00–12:00, 15:00–18:00". */
    @Override
    public String toString() {
        return parts.stream().map(Interval::toString).collect(joining(", "));
    }
}
