package org.roulement.core.rules.time;

import java.time.DayOfWeek;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The timeline of a cycle: day 0 is its first Monday, its end joins its start, and the clocks never change. */
public final class Ring extends Timeline {
    private final int weeks;

    /** Each shift on the first day. */
    private final Spell[] spells;

    private final int[] paid;

    public Ring(Alphabet alphabet, int weeks) {
        super(alphabet);
        this.weeks = weeks;
        spells = IntStream.range(0, alphabet.shifts())
                .mapToObj(shift -> Spell.of(alphabet.shift(shift).times().last()))
                .toArray(Spell[]::new);
        paid = IntStream.range(0, alphabet.size())
                .map(code -> code < spells.length ? spells[code].clock().paid() : 0)
                .toArray();
    }

    public int weeks() {
        return weeks;
    }

    @Override
    public int size() {
        return 7 * weeks;
    }

    @Override
    public int first() {
        return 0;
    }

    @Override
    public int last() {
        return size() - 1;
    }

    @Override
    public int cell(int day) {
        return Math.floorMod(day, size());
    }

    @Override
    public DayOfWeek weekday(int day) {
        return DayOfWeek.MONDAY.plus(day);
    }

    @Override
    public int midnight(int day) {
        return day * DAY;
    }

    @Override
    public @Nullable Spell spell(int day, int code) {
        return code < spells.length ? spells[code].plus(midnight(day)) : null;
    }

    @Override
    public int[] minutes(int day) {
        return paid;
    }

    @Override
    public boolean isHoliday(int day) {
        return false;
    }

    @Override
    public IntStream windows(int length) {
        return IntStream.range(0, size());
    }
}
