package org.roulement.core.work;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;

/**
 * Working hours with a code. The methods that take no date speak of its latest times, which are those of a cycle: for a
 * day of a planning, read the {@code Day}.
 *
 * @param covers false for work that meets no need, such as training
 */
public record Shift(Code code, String name, Dated<ShiftTimes> times, boolean covers) {
    public Shift(Code code, String name, LocalTime start, LocalTime end) {
        this(code, name, start, end, Duration.ZERO, true);
    }

    public Shift(Code code, String name, LocalTime start, LocalTime end, Duration unpaidBreak, boolean covers) {
        this(code, name, Dated.always(ShiftTimes.of(start, end, (int) unpaidBreak.toMinutes())), covers);
    }

    /** With the times of one date, and no others. */
    public Shift on(LocalDate date) {
        return withTimes(Dated.always(times.on(date)));
    }

    public Shift withTimes(Dated<ShiftTimes> value) {
        return new Shift(code, name, value, covers);
    }

    public LocalTime start() {
        return times.last().span().clock().start();
    }

    public LocalTime end() {
        return times.last().span().clock().end();
    }

    public Duration unpaidBreak() {
        return Duration.ofMinutes(times.last().breakMinutes());
    }

    /** The length of its parts by the clock. */
    public Duration clockLength() {
        return Duration.ofMinutes(times.last().presence());
    }

    public Duration paid() {
        return Duration.ofMinutes(times.last().paid());
    }

    public Duration paidOn(LocalDate day, ZoneId zone) {
        return Duration.ofMinutes(times.on(day).paidOn(day, zone));
    }

    public boolean isNight() {
        return times.last().isNight();
    }
}
