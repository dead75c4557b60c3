package org.roulement.core.base;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Consecutive days, both ends included. */
public record DateRange(LocalDate first, LocalDate last) {
    public DateRange {
        if (last.isBefore(first)) {
            throw new BadInput(Message.of("input.datesReversed", first, last));
        }
    }

    public static DateRange of(YearMonth month) {
        return new DateRange(month.atDay(1), month.atEndOfMonth());
    }

    public static DateRange of(LocalDate day) {
        return new DateRange(day, day);
    }

    public int length() {
        return indexOf(last) + 1;
    }

    /** Days from the first to this date: negative before the range, and past its length after it. */
    public int indexOf(LocalDate date) {
        return Math.toIntExact(ChronoUnit.DAYS.between(first, date));
    }

    public LocalDate date(int index) {
        return first.plusDays(index);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public boolean overlaps(DateRange other) {
        return !other.last.isBefore(first) && !other.first.isAfter(last);
    }

    /** The days in both ranges, in order. */
    public List<LocalDate> datesIn(DateRange other) {
        if (!overlaps(other)) {
            return List.of();
        }
        return new DateRange(
                        first.isAfter(other.first) ? first : other.first, last.isBefore(other.last) ? last : other.last)
                .dates();
    }

    /** From the end of the earlier to the start of the later; 0 if they overlap. */
    public int distanceTo(DateRange other) {
        return Math.max(0, Math.max(other.indexOf(first) - other.length() + 1, indexOf(other.first) - length() + 1));
    }

    /** The shortest range that holds both. */
    public DateRange spanning(DateRange other) {
        return new DateRange(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }

    /** What is left of this range without the other: none, one or two pieces. */
    public List<DateRange> minus(DateRange other) {
        if (!overlaps(other)) {
            return List.of(this);
        }
        List<DateRange> left = new ArrayList<>();
        if (first.isBefore(other.first)) {
            left.add(new DateRange(first, other.first.minusDays(1)));
        }
        if (last.isAfter(other.last)) {
            left.add(new DateRange(other.last.plusDays(1), last));
        }
        return left;
    }

    public DateRange widened(int days) {
        return new DateRange(first.minusDays(days), last.plusDays(days));
    }

    public List<LocalDate> dates() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    /** Cut at the ends of months. */
    public List<DateRange> byMonth() {
        return Stream.iterate(
                        YearMonth.from(first), month -> !month.atDay(1).isAfter(last), month -> month.plusMonths(1))
                .map(month -> new DateRange(
                        Collections.max(List.of(first, month.atDay(1))),
                        Collections.min(List.of(last, month.atEndOfMonth()))))
                .toList();
    }
}
