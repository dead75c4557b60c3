package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.List;

/** Finds a cheaper row for one person, given a price for each day and code. It keeps its working space, so it belongs to one thread. */
public final class RowSearch {
    private static final int MOST_FOLLOWED = 12;
    private static final int TOLL_ROUNDS = 3;
    private static final int BEAM = 48;
    private static final int WIDE_BEAM = 400;
    private static final double ROUNDING = 1e-7;

    private final Window window = new Window();
    private final Beam beam = new Beam();

    /**
     * Returns a row that differs only between two days and costs less, or else the same array. A row that the paths do not
     * allow is replaced whole.
     *
     * @param cells by day, then by code
     */
    public byte[] cheaper(Paths paths, List<Limit> limits, Tolls tolls, double[] cells, byte[] row, int from, int to) {
        window.open(paths, cells, row, from, to);
        byte[] trial = row.clone();
        if (!window.holdsTheRow()) {
            window.settle();
            window.cheapest(trial);
            return cheaper(paths, limits, tolls, cells, trial, paths.first, paths.first + paths.days.length - 1);
        }
        int[] followed = tolls.followed(MOST_FOLLOWED);
        window.follow(Arrays.stream(followed).mapToObj(limits::get).toArray(Limit[]::new), row);
        byte[] best = row;
        double bestCost = window.cost(row) - ROUNDING;
        boolean moved = true;
        for (int round = 0; round < TOLL_ROUNDS && moved; round++) {
            Arrays.setAll(window.tolls, i -> tolls.perUnit(followed[i], window.limits[i]));
            window.settle();
            int[] totals = window.cheapest(trial);
            moved = false;
            for (int i = 0; i < followed.length; i++) {
                moved |= tolls.adjust(followed[i], window.limits[i], totals[i], window.leasts[i]);
                if (window.limits[i].cost(totals[i], window.leasts[i]) > 0) {
                    tolls.missed(followed[i]);
                }
            }
            double cost = window.cost(trial);
            if (cost < bestCost) {
                best = trial.clone();
                bestCost = cost - ROUNDING;
            }
        }
        // Limits that leave a row very little room need a wider search to be met at all.
        byte[] known = best;
        int width = Arrays.stream(window.limits).anyMatch(limit -> limit.isBrokenBy(known)) ? WIDE_BEAM : BEAM;
        if (followed.length > 0 && beam.search(window, width, bestCost, trial)) {
            best = trial;
        }
        if (followed.length < limits.size()) {
            byte[] found = best;
            tolls.missed(limits.stream().mapToDouble(limit -> limit.cost(found)).toArray());
        }
        return Arrays.equals(best, row) || !isCheaper(paths, limits, cells, best, row) ? row : best;
    }

    /** The search may have left limits out, so the last word goes to the true costs. */
    private boolean isCheaper(Paths paths, List<Limit> limits, double[] cells, byte[] trial, byte[] row) {
        double gain = paths.cost(row) - paths.cost(trial);
        for (int day = window.first; day < window.first + window.length; day++) {
            gain += cells[day * paths.codes + row[day]] - cells[day * paths.codes + trial[day]];
        }
        for (Limit limit : limits) {
            gain += limit.cost(row) - limit.cost(trial);
        }
        return gain > 0;
    }
}
