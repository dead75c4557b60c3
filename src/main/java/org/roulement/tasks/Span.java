package org.roulement.tasks;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;

/** From one date and time to a later one, on the unit's clocks. */
public record Span(LocalDateTime start, LocalDateTime end) {
    /** When the working day of someone whose hours follow from their tasks begins. */
    public static final LocalTime DAY_START = LocalTime.of(6, 0);

    public Span {
        if (!end.isAfter(start)) {
            throw new BadInput(Message.of(
                    "input.endsBeforeStart",
                    start.toLocalDate(),
                    start.toLocalTime(),
                    end.toLocalDate(),
                    end.toLocalTime()));
        }
        if (end.isAfter(start.plusDays(1))) {
            throw new BadInput(Message.of("input.overADay"));
        }
    }

    public static Span on(LocalDate date, TimeSlot time) {
        return new Span(
                date.atTime(time.start()),
                date.plusDays(time.end().isAfter(time.start()) ? 0 : 1).atTime(time.end()));
    }

    /**
     * Times as someone wrote them. An earlier end is the next morning's if that makes a night of 12 hours at most, and
     * is otherwise refused.
     */
    public static Span written(LocalDate date, TimeSlot time) {
        Span span = on(date, time);
        boolean night = span.length().compareTo(Duration.ofHours(12)) <= 0;
        return night ? span : new Span(date.atTime(time.start()), date.atTime(time.end()));
    }

    public LocalDate workingDay() {
        return start.toLocalDate().minusDays(start.toLocalTime().isBefore(DAY_START) ? 1 : 0);
    }

    public TimeSlot time() {
        return new TimeSlot(start.toLocalTime(), end.toLocalTime());
    }

    /** By the clock. */
    public Duration length() {
        return Duration.between(start, end);
    }

    /** The minutes that really elapse, which are an hour more or less on a night when the clocks change. */
    public int minutesIn(ZoneId zone) {
        return (int) Math.max(
                0, Duration.between(start.atZone(zone), end.atZone(zone)).toMinutes());
    }

    public Span plusDays(long days) {
        return new Span(start.plusDays(days), end.plusDays(days));
    }
}
