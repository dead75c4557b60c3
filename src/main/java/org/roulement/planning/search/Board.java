package org.roulement.planning.search;

import org.roulement.core.rules.Cover;
import org.roulement.core.rules.time.Alphabet;

/** The rows that one thread is working on, and the headcount of each gauge. A row is replaced, never changed. */
final class Board {
    final byte[][] rows;
    final int[] present;
    private final Gauges gauges;
    private final int first;
    private final int last;

    Board(Cells cells, Gauges gauges) {
        this.gauges = gauges;
        first = cells.first;
        last = cells.last;
        rows = cells.original.clone();
        present = new int[gauges.all.size()];
        for (Gauges.Gauge gauge : gauges.all) {
            for (Cover.Starts starts : gauge.shifts) {
                for (int person = 0; person < rows.length; person++) {
                    present[gauge.number] +=
                            gauge.counts[person] && Alphabet.contains(starts.codes(), rows[person][starts.cell()])
                                    ? 1
                                    : 0;
                }
            }
        }
    }

    /** Returns by how much the cost of the cover rises. */
    double set(int person, byte[] row) {
        byte[] old = rows[person];
        double rise = 0;
        for (int day = first; day <= last; day++) {
            if (old[day] != row[day]) {
                for (Gauges.Tap tap : gauges.byDay[day]) {
                    int more = (int) (tap.codes() >>> row[day] & 1) - (int) (tap.codes() >>> old[day] & 1);
                    if (more != 0 && tap.gauge().counts[person]) {
                        int before = present[tap.gauge().number];
                        present[tap.gauge().number] += more;
                        rise += tap.gauge().cost(before + more) - tap.gauge().cost(before);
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
