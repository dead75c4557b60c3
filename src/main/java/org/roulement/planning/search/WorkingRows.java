package org.roulement.planning.search;

import org.roulement.core.rules.Cover;
import org.roulement.core.rules.time.Alphabet;

/**
 * The rows that one thread is working on, and their headcount in each of the {@link CoverCosts}. A row is replaced,
 * never changed.
 */
final class WorkingRows {
    final byte[][] rows;
    final int[] present;
    private final CoverCosts coverCosts;
    private final int first;
    private final int last;

    WorkingRows(Cells cells, CoverCosts coverCosts) {
        this.coverCosts = coverCosts;
        first = cells.first;
        last = cells.last;
        rows = cells.original.clone();
        present = new int[coverCosts.all.size()];
        for (CoverCosts.CoverCost coverCost : coverCosts.all) {
            for (Cover.Starts starts : coverCost.shifts) {
                for (int person = 0; person < rows.length; person++) {
                    present[coverCost.number] +=
                            coverCost.counts[person] && Alphabet.contains(starts.codes(), rows[person][starts.cell()])
                                    ? 1
                                    : 0;
                }
            }
        }
    }

    /** Replaces a person's row, and returns by how much the cost of the cover rises. */
    double set(int person, byte[] row) {
        byte[] old = rows[person];
        double rise = 0;
        for (int day = first; day <= last; day++) {
            if (old[day] != row[day]) {
                for (CoverCosts.Contribution contribution : coverCosts.byDay[day]) {
                    int more = (int) (contribution.codes() >>> row[day] & 1)
                            - (int) (contribution.codes() >>> old[day] & 1);
                    if (more != 0 && contribution.coverCost().counts[person]) {
                        int before = present[contribution.coverCost().number];
                        present[contribution.coverCost().number] += more;
                        rise += contribution.coverCost().cost(before + more)
                                - contribution.coverCost().cost(before);
                    }
                }
            }
        }
        rows[person] = row;
        return rise;
    }

    double load(byte[][] others) {
        double rise = 0;
        for (int person = 0; person < rows.length; person++) {
            rise += set(person, others[person]);
        }
        return rise;
    }
}
