package org.roulement.core.rules.time;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Interval;
import org.roulement.core.rules.primitive.Pattern;

/**
 * Numbered days, with the times that each code is worked at on each. A {@link Ring} wraps round; a {@link Stretch} runs
 * on into the days before and after its period. Rules use day numbers that may fall outside the row, and {@link #cell}
 * brings them back.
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

    /** What a code is worked as on a day, calls aside. A rest has none, except on a day with its own times. */
    public abstract @Nullable Spell spell(int day, int code);

    /** The calls of a day, which are work whatever its shift or rest. */
    public List<Interval> calls(int day) {
        return List.of();
    }

    /** The codes that have a spell on a day, and whose spell passes a test. */
    public long spellsWhere(int day, Predicate<Spell> test) {
        long set = 0;
        for (int code = 0; code <= alphabet.rest(); code++) {
            Spell spell = spell(day, code);
            set |= spell != null && test.test(spell) ? Alphabet.only(code) : 0;
        }
        return set;
    }

    /** The codes that have a spell on a day. */
    public long working(int day) {
        return spellsWhere(day, spell -> true);
    }

    public int start(int day, int code) {
        return requireNonNull(spell(day, code)).span().start();
    }

    public int end(int day, int code) {
        return requireNonNull(spell(day, code)).span().end();
    }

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
            long inTheWay = calls(day).stream().anyMatch(call -> call.start() < to && call.end() > from)
                    ? alphabet.present()
                    : spellsWhere(
                            day,
                            spell -> spell.span().start() < to && spell.span().end() > from);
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
