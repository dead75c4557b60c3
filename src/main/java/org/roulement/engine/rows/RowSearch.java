package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.List;

/**
 * Finds a cheaper row for one person, given a price for each day and code. This is a resource-constrained shortest
 * path, solved heuristically: a few rounds of Lagrangian relaxation, then a {@link BeamSearch}. It keeps its working
 * space, so it belongs to one thread.
 */
public final class RowSearch {
    private static final int MOST_FOLLOWED = 12;
    private static final int MULTIPLIER_ROUNDS = 3;
    private static final int BEAM = 48;
    private static final int WIDE_BEAM = 400;
    private static final double ROUNDING = 1e-7;

    private final PathWindow window = new PathWindow();
    private final BeamSearch beam = new BeamSearch();

    /**
     * Returns a row that differs only between two days and costs less, or else the same array. A row that the graph
     * does not allow is replaced whole.
     *
     * @param cells by day, then by code
     */
    public byte[] cheaper(
            RowGraph graph,
            List<ResourceLimit> limits,
            Multipliers multipliers,
            double[] cells,
            byte[] row,
            int from,
            int to) {
        window.open(graph, cells, row, from, to);
        byte[] trial = row.clone();
        if (!window.holdsTheRow()) {
            window.computeDistances();
            window.cheapest(trial);
            return cheaper(graph, limits, multipliers, cells, trial, graph.first, graph.first + graph.days.length - 1);
        }
        int[] followed = multipliers.followed(MOST_FOLLOWED);
        window.follow(Arrays.stream(followed).mapToObj(limits::get).toArray(ResourceLimit[]::new), row);
        byte[] best = row;
        double bestCost = window.cost(row) - ROUNDING;
        boolean moved = true;
        boolean broken = isBroken(row);
        for (int round = 0; round < (broken ? MULTIPLIER_ROUNDS : 1) && moved; round++) {
            Arrays.setAll(window.multipliers, i -> multipliers.perUnit(followed[i], window.limits[i]));
            window.computeDistances();
            int[] totals = window.cheapest(trial);
            moved = false;
            for (int i = 0; i < followed.length; i++) {
                moved |= multipliers.adjust(followed[i], window.limits[i], totals[i], window.leasts[i]);
                if (window.limits[i].cost(totals[i], window.leasts[i]) > 0) {
                    multipliers.missed(followed[i]);
                }
            }
            double cost = window.cost(trial);
            if (cost < bestCost) {
                best = trial.clone();
                bestCost = cost - ROUNDING;
            }
        }
        if (followed.length > 0 && beam.search(window, BEAM, bestCost, trial)) {
            best = trial.clone();
            bestCost = window.cost(best) - ROUNDING;
        }
        // Limits that leave a row very little room need a wider search to be met at all.
        if (broken && isBroken(best) && beam.search(window, WIDE_BEAM, bestCost, trial)) {
            best = trial;
        }
        if (followed.length < limits.size()) {
            byte[] found = best;
            multipliers.missed(
                    limits.stream().mapToDouble(limit -> limit.cost(found)).toArray());
        }
        return Arrays.equals(best, row) || !isCheaper(graph, limits, cells, best, row) ? row : best;
    }

    /** Compares the true costs, since the search may have left some limits out. */
    private boolean isCheaper(RowGraph graph, List<ResourceLimit> limits, double[] cells, byte[] trial, byte[] row) {
        double gain = graph.cost(row) - graph.cost(trial);
        for (int day = window.first; day < window.first + window.length; day++) {
            gain += cells[day * graph.codes + row[day]] - cells[day * graph.codes + trial[day]];
        }
        for (ResourceLimit limit : limits) {
            gain += limit.cost(row) - limit.cost(trial);
        }
        return gain > 0;
    }

    /** The shortest path when the limits only take tolls, so it may miss them. It takes a fraction of the time. */
    public byte[] priced(RowGraph graph, List<Toll> tolls, double[] cells, byte[] row, int from, int to) {
        window.open(graph, cells, row, from, to);
        tolls.forEach(window::charge);
        byte[] found = row.clone();
        window.computeDistances();
        window.cheapest(found);
        return found;
    }

    /**
     * Writes into a row the shortest path by cells and tolls alone: the short constraints count only for what they
     * forbid.
     */
    public void least(RowGraph graph, List<Toll> tolls, double[] cells, byte[] row, int from, int to) {
        window.open(graph, cells, row, from, to);
        window.dropWishes();
        tolls.forEach(window::charge);
        window.computeDistances();
        window.cheapest(row);
    }

    private boolean isBroken(byte[] row) {
        return Arrays.stream(window.limits).anyMatch(limit -> limit.isBrokenBy(row));
    }
}
