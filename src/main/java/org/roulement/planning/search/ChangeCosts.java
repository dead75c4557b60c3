package org.roulement.planning.search;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.core.rules.time.Alphabet;

/** What giving someone a code on a day costs in two goals: whether it is a change, and how unkind a one. */
final class ChangeCosts {
    static final int LOST_SHIFT = 2;
    static final int OTHER_SHIFT = 4;
    static final int LOST_REST = 10;
    static final int LOST_WEEKEND = 20;
    static final int LONG_WEEK = 25;
    static final int SEEN = 30;
    static final int MOVED_LEAVE = 20;
    static final int INTO_LEAVE = 45;

    private final Cells cells;
    private final Alphabet alphabet;
    private final boolean[] seen;

    ChangeCosts(Cells cells) {
        this.cells = cells;
        alphabet = cells.alphabet;
        seen = new boolean[cells.timeline.size()];
        IntStream.rangeClosed(cells.first, cells.last)
                .forEach(day ->
                        seen[day] = cells.request.wasSeen(cells.timeline.dates().date(day)));
    }

    /** Each day that leave gives up by moving counts as a change. */
    int changes(int person, int day, int code) {
        int baseline = cells.baseline(person, day);
        return (movesLeave(person, day, code) ? 1 : 0)
                + (baseline < 0 || code == baseline || alphabet.isAbsence(code) ? 0 : 1);
    }

    private boolean movesLeave(int person, int day, int code) {
        return cells.original[person][day] == alphabet.leave() && code != alphabet.leave();
    }

    int unkindness(int person, int day, int code) {
        int was = cells.original[person][day];
        int baseline = cells.baseline(person, day);
        // Planning afresh disturbs nobody, but undoing what was planned does.
        boolean disturbs = code != was && (baseline >= 0 || was != alphabet.rest());
        int cost = (disturbs ? 1 : 0)
                + (code != was && seen[day] ? SEEN : 0)
                + (movesLeave(person, day, code) ? MOVED_LEAVE : 0)
                + (runsIntoAbsence(person, day, code) ? INTO_LEAVE : 0);
        if (baseline < 0 || code == baseline || alphabet.isAbsence(code)) {
            return cost;
        }
        // A reserve is there to be given another shift.
        if (cells.isReserve(baseline) && alphabet.isShift(code)) {
            return cost;
        }
        cost += !alphabet.isShift(code)
                ? LOST_SHIFT
                : alphabet.isShift(baseline) ? OTHER_SHIFT : hadTheWeekend(person, day) ? LOST_WEEKEND : LOST_REST;
        boolean toNights =
                Alphabet.contains(alphabet.nights(), code) && !Alphabet.contains(alphabet.nights(), baseline);
        return cost + (toNights ? 2 : 0) - (stretches(person, day, code) ? 1 : 0);
    }

    private boolean hadTheWeekend(int person, int day) {
        DayOfWeek weekday = cells.timeline.weekday(day);
        return weekday.compareTo(DayOfWeek.SATURDAY) >= 0
                && !alphabet.isShift(cells.baseline(person, weekday == DayOfWeek.SATURDAY ? day + 1 : day - 1));
    }

    /** A block that is only a day longer or shorter keeps the rhythm that people know. */
    private boolean stretches(int person, int day, int code) {
        return code == cells.baseline(person, day - 1) || code == cells.baseline(person, day + 1);
    }

    /**
     * Whether any change would be felt: someone already has a shift or leave to be spared a night before, or the team
     * has seen the days.
     */
    boolean disturbsAnyone() {
        return seen[cells.first]
                || IntStream.range(0, cells.people())
                        .anyMatch(person -> IntStream.rangeClosed(cells.first, cells.last)
                                .anyMatch(day -> IntStream.range(0, alphabet.shifts())
                                        .anyMatch(code -> runsIntoAbsence(person, day, code))))
                || Arrays.stream(cells.original)
                        .anyMatch(row -> IntStream.rangeClosed(cells.first, cells.last)
                                .anyMatch(day -> alphabet.isShift(row[day])));
    }

    private boolean runsIntoAbsence(int person, int day, int code) {
        return alphabet.isShift(code)
                && alphabet.isAbsence(cells.original[person][day + 1])
                && !cells.lowered.isAway(person, day)
                && cells.lowered.planning().day(person, day + 1).absent()
                && cells.timeline.end(day, code) > cells.timeline.midnight(day + 1);
    }
}
