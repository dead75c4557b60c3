package org.roulement.core.rules.time;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.primitive.Pattern;

/**
 * Numbered days, with the minute at which each shift starts and ends on each. A {@link Ring} wraps round; a {@link
 * Stretch} runs on into the days before and after its period. Rules use day numbers that may fall outside the row, and
 * {@link #cell} brings them back.
 */
public abstract sealed class Timeline permits Ring, Stretch {
    static final int DAY = 24 * 60;

    private final Alphabet alphabet;

    Timeline(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** The length of a row. */
    public abstract int size();

    /** The first day being judged. */
    public abstract int first();

    /** The last day being judged. */
    public abstract int last();

    /** Where a day is in a row. */
    public abstract int cell(int day);

    public abstract DayOfWeek weekday(int day);

    public abstract boolean isHoliday(int day);

    public abstract int midnight(int day);

    public abstract int start(int day, int shift);

    public abstract int end(int day, int shift);

    /** The minutes that each code counts for on a day. The array is shared: do not change it. */
    public abstract int[] minutes(int day);

    /** The first days of the windows of this length that touch the days being judged. */
    public abstract IntStream windows(int length);

    /** The pattern of these codes on consecutive days. */
    public Pattern sequence(int day, long... steps) {
        Pattern pattern = Pattern.ANY;
        for (int i = 0; i < steps.length; i++) {
            pattern = pattern.and(cell(day + i), steps[i]);
        }
        return pattern;
    }

    public Pattern throughout(int day, int length, long codes) {
        return Pattern.throughout(IntStream.range(day, day + length).map(this::cell), codes);
    }

    /** No work between two minutes, which lie within three days of the given one. */
    public Pattern restBetween(int near, int from, int to) {
        Pattern pattern = Pattern.ANY;
        for (int day = near - 4; day <= near + 4; day++) {
            int on = day;
            long inTheWay = alphabet.shiftsWhere(shift -> start(on, shift) < to && end(on, shift) > from);
            if (inTheWay != 0) {
                pattern = pattern.and(cell(day), alphabet.all() & ~inTheWay);
            }
        }
        return pattern;
    }

    /** Whole calendar days without work, up to three: a night that ends on the first of them spoils it. */
    public Pattern free(int day, int length) {
        return restBetween(day, midnight(day), midnight(day + length));
    }

    /** The Saturdays among the days being judged. */
    public IntStream saturdays() {
        return IntStream.rangeClosed(first(), last()).filter(day -> weekday(day) == DayOfWeek.SATURDAY);
    }

    /** A pattern for each weekend, which matches when there is no work from Saturday 00:00 to Sunday 24:00. */
    public List<Pattern> weekendsOff() {
        return saturdays().mapToObj(day -> free(day, 2)).toList();
    }
}
