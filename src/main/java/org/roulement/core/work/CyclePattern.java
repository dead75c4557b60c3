package org.roulement.core.work;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;

/**
 * The days of a cycle.
 *
 * @param length in days
 * @param apart how many days further on each line is than the one before: 7 in a cycle of weeks
 * @param days a code for each day, perhaps with on-call ({@code D+AST}); none while the cycle is still to be designed
 * @param restartWeek the ISO week on whose Monday, each year, everyone is back on their line; null for a cycle that
 *     runs on
 */
public record CyclePattern(
        int length, int apart, List<Code> days, @Nullable Integer restartWeek) {
    public CyclePattern(int length, int apart, List<Code> days) {
        this(length, apart, days, null);
    }

    public CyclePattern {
        days = List.copyOf(days);
        if (!days.isEmpty() && days.size() != length) {
            throw new IllegalArgumentException(days.size() + " codes for " + length + " days");
        }
    }

    public CyclePattern withDays(List<Code> value) {
        return new CyclePattern(length, apart, value, restartWeek);
    }

    /** Another shape, with no days yet. Only a cycle of weeks can start again each year. */
    public CyclePattern blank(int newLength, int newApart) {
        return new CyclePattern(
                newLength, newApart, List.of(), newApart == 7 && newLength % 7 == 0 ? restartWeek : null);
    }

    public CyclePattern withRestartWeek(@Nullable Integer week) {
        return new CyclePattern(length, apart, days, week);
    }

    /** The Monday on which it starts again in an ISO year, for one that does. */
    public LocalDate restartIn(int year) {
        return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(requireNonNull(restartWeek) - 1L);
    }

    /** How many days it has run on a date, since the unit's start or since it last started again. */
    public long daysRun(LocalDate start, LocalDate date) {
        LocalDate origin = start;
        for (int year = date.getYear() - 2; restartWeek != null && year <= date.getYear() + 1; year++) {
            origin = restartIn(year).isAfter(origin) && !restartIn(year).isAfter(date) ? restartIn(year) : origin;
        }
        return date.toEpochDay() - origin.toEpochDay();
    }

    public boolean isDesigned() {
        return !days.isEmpty();
    }

    public boolean isWeekly() {
        return apart == 7 && length % 7 == 0;
    }

    public int lines() {
        return length
                / BigInteger.valueOf(length).gcd(BigInteger.valueOf(apart)).intValue();
    }

    /** The code so many days after its first, going round as often as it takes, in either direction. */
    public Code codeAt(long day) {
        return isDesigned() ? days.get(Math.floorMod(day, length)) : Code.REST;
    }

    /** Which of its days someone on this line works, so many days after the unit's start. */
    public int dayFor(int line, long daysFromStart) {
        return Math.floorMod(daysFromStart + (long) apart * (line - 1), length);
    }

    public Code codeFor(int line, long daysFromStart) {
        return codeAt(dayFor(line, daysFromStart));
    }
}
