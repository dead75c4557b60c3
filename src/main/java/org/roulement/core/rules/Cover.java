package org.roulement.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.work.Need;

/**
 * A need on one day: how many of some people are on some shifts.
 *
 * @param shifts those that count, by the day on which they start
 * @param people those who count in their own right, by their rank in the unit
 * @param above the cover of the next grade up, whose spare people stand in here
 */
public record Cover(
        Need need,
        int day,
        List<Starts> shifts,
        List<Integer> people,
        int least,
        int wanted,
        int most,
        @Nullable Cover above) {
    /** A cell of the rows, and the codes that count in it. */
    public record Starts(int cell, long codes) {}

    /** Those who count in their own right. */
    public int own(byte[][] rows) {
        int own = 0;
        for (int i = 0; i < shifts.size(); i++) {
            int cell = shifts.get(i).cell();
            long codes = shifts.get(i).codes();
            for (int j = 0; j < people.size(); j++) {
                own += (int) (codes >>> rows[people.get(j)][cell] & 1);
            }
        }
        return own;
    }

    private int available(byte[][] rows) {
        return own(rows) + (above == null ? 0 : Math.max(0, above.available(rows) - above.least));
    }

    /** With stand-ins, as far as they are wanted. */
    public int present(byte[][] rows) {
        return above == null ? own(rows) : Math.max(own(rows), Math.min(available(rows), Math.max(least, wanted)));
    }

    public int missing(int present) {
        return Math.max(0, least - present);
    }

    public int belowTarget(int present) {
        return Math.max(0, wanted - present);
    }

    public int excess(int present) {
        return Math.max(0, present - most);
    }
}
