package org.roulement.core.rules.time;

import java.time.DayOfWeek;
import java.util.stream.IntStream;

/** The timeline of a cycle: day 0 is its first Monday, its end joins its start, and the clocks never change. */
public final class Ring extends Timeline {
    private final int weeks;
    private final int[] starts;
    private final int[] lengths;
    private final int[] paid;

    public Ring(Alphabet alphabet, int weeks) {
        super(alphabet);
        this.weeks = weeks;
        starts = new int[alphabet.shifts()];
        lengths = new int[alphabet.shifts()];
        paid = new int[alphabet.size()];
        for (int shift = 0; shift < starts.length; shift++) {
            starts[shift] = alphabet.shift(shift).start().toSecondOfDay() / 60;
            lengths[shift] = (int) alphabet.shift(shift).clockLength().toMinutes();
            paid[shift] = (int) alphabet.shift(shift).paid().toMinutes();
        }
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
    public int start(int day, int shift) {
        return midnight(day) + starts[shift];
    }

    @Override
    public int end(int day, int shift) {
        return start(day, shift) + lengths[shift];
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
