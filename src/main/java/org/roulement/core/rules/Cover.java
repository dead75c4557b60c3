package org.roulement.core.rules;

import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.work.Need;

/**
 * A need on one day: how many of some people are on some shifts.
 *
 * @param shifts those that count, by the day on which they start
 * @param people those who count in their own right, by their rank in the unit
 * @param above the cover of the next grade up, whose spare people stand in here
 * @param offset the people present beyond what the rows say, or short of it, because of days with their own times
 * @param role if it is one, among the others of its shift
 */
public record Cover(
        Need need,
        int day,
        List<Starts> shifts,
        List<Integer> people,
        int least,
        int wanted,
        int most,
        @Nullable Cover above,
        int offset,
        Roles.@Nullable Place role) {
    public Cover(
            Need need,
            int day,
            List<Starts> shifts,
            List<Integer> people,
            int least,
            int wanted,
            int most,
            @Nullable Cover above,
            int offset) {
        this(need, day, shifts, people, least, wanted, most, above, offset, null);
    }

    /** A cell of the rows, and the codes that count in it. */
    public record Starts(int cell, long codes) {}

    /** A need for people on call, who are not in the rows. */
    static Cover ofOnCall(Need need, int day, DayOfWeek column, int present) {
        return new Cover(
                need,
                day,
                List.of(),
                List.of(),
                need.least(column),
                need.wanted(column),
                need.most(column),
                null,
                present);
    }

    /** The same need for a cycle that does not answer for it, and only must not exceed it. */
    public Cover onlyItsMost() {
        return new Cover(need, day, shifts, people, 0, 0, most, null, offset);
    }

    /** The same need with its offset taken into its bounds, for a solver that only counts rows. */
    public Cover onRowsAlone() {
        if (role != null) {
            return this;
        }
        Cover higher = above == null ? null : above.onRowsAlone();
        return new Cover(
                need,
                day,
                shifts,
                people,
                Math.max(0, least - offset),
                Math.max(0, wanted - offset),
                most == Need.NO_LIMIT ? most : Math.max(0, most - offset),
                higher,
                0);
    }

    /** Those who count in their own right. */
    public int own(byte[][] rows) {
        if (role != null) {
            return role.holders(rows);
        }
        int own = offset;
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
