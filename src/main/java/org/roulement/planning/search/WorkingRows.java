package org.roulement.planning.search;

import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.Roles;
import org.roulement.core.rules.time.Alphabet;

/**
 * The rows that one thread is working on, who holds which role, and the headcount in each of the {@link CoverCosts}. A
 * row is replaced, never changed.
 */
final class WorkingRows {
    final byte[][] rows;
    final int[] present;
    private final CoverCosts coverCosts;
    private final int first;
    private final int last;

    /** By person and day, the role that they hold; empty in a unit that has none. */
    private final CoverCosts.@Nullable CoverCost[][] held;

    WorkingRows(Cells cells, CoverCosts coverCosts) {
        this.coverCosts = coverCosts;
        first = cells.first;
        last = cells.last;
        rows = cells.original.clone();
        present = new int[coverCosts.all.size()];
        held = new CoverCosts.CoverCost[coverCosts.matchings.isEmpty() ? 0 : rows.length][cells.timeline.size()];
        for (int day = 0; day < coverCosts.byDay.length; day++) {
            for (CoverCosts.Contribution contribution : coverCosts.byDay[day]) {
                for (int person = 0; person < rows.length; person++) {
                    present[contribution.coverCost().number] += contribution.coverCost().counts[person]
                                    && Alphabet.contains(contribution.codes(), rows[person][day])
                            ? 1
                            : 0;
                }
            }
        }
        match();
    }

    boolean hasRoles() {
        return held.length > 0;
    }

    /**
     * Replaces a person's row, and returns by how much the cost of the cover rises. They give up their role on each day
     * that changes.
     */
    double set(int person, byte[] row) {
        byte[] old = rows[person];
        double rise = 0;
        for (int day = first; day <= last; day++) {
            if (old[day] != row[day]) {
                for (CoverCosts.Contribution contribution : coverCosts.byDay[day]) {
                    int more = (int) (contribution.codes() >>> row[day] & 1)
                            - (int) (contribution.codes() >>> old[day] & 1);
                    if (more != 0 && contribution.coverCost().counts[person]) {
                        rise += count(contribution.coverCost(), more);
                    }
                }
                rise += hasRoles() ? hold(person, day, null) : 0;
            }
        }
        rows[person] = row;
        return rise;
    }

    private double count(CoverCosts.CoverCost coverCost, int more) {
        int before = present[coverCost.number];
        present[coverCost.number] += more;
        return coverCost.cost(before + more) - coverCost.cost(before);
    }

    CoverCosts.@Nullable CoverCost role(int person, int day) {
        return held[person][day];
    }

    /** Gives someone a role of their shift, or none, and returns the rise. */
    double hold(int person, int day, CoverCosts.@Nullable CoverCost role) {
        CoverCosts.CoverCost old = held[person][day];
        held[person][day] = role;
        return (old == null ? 0 : count(old, -1)) + (role == null ? 0 : count(role, 1));
    }

    /**
     * Gives someone the role where they are most needed, on each of these days on which they have none, and returns the
     * rise.
     */
    double seat(int person, int from, int to) {
        double rise = 0;
        for (int day = from; day <= to && hasRoles(); day++) {
            CoverCosts.CoverCost best = held[person][day];
            double gain = best == null ? 0 : Double.NEGATIVE_INFINITY;
            for (CoverCosts.CoverCost role : coverCosts.roles[day][rows[person][day]]) {
                double own =
                        role.counts[person] ? role.cost(present[role.number] + 1) - role.cost(present[role.number]) : 0;
                if (own < gain) {
                    best = role;
                    gain = own;
                }
            }
            rise += hold(person, day, best);
        }
        return rise;
    }

    /** Shares every shift's roles out in the best way, and returns the rise. */
    double match() {
        double rise = 0;
        for (Roles roles : coverCosts.matchings) {
            int day = roles.shift().cell();
            int code = Long.numberOfTrailingZeros(roles.shift().codes());
            int[] holders = roles.holders(rows);
            for (int person = 0; person < rows.length; person++) {
                if (rows[person][day] == code) {
                    rise += hold(
                            person,
                            day,
                            holders[person] == Roles.NONE ? null : coverCosts.roles[day][code][holders[person]]);
                }
            }
        }
        return rise;
    }

    double load(byte[][] others) {
        double rise = 0;
        for (int person = 0; person < rows.length; person++) {
            rise += set(person, others[person]);
        }
        return rise + match();
    }
}
