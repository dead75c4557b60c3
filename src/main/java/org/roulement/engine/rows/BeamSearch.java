package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Beam search through a {@link PathWindow}, day by day, counting its limits exactly. Each partial path has a lower
 * bound on its final cost, and only the best few are extended. Of paths that reach the same node with the same totals,
 * the cheapest is kept.
 */
final class BeamSearch {
    /** The partial paths that end on one day. */
    private static final class Front {
        int size;
        int[] nodes = new int[64];
        int[] parents = new int[64];
        byte[] codes = new byte[64];
        double[] paid = new double[64];
        double[] bounds = new double[64];
        int[] totals = {};

        void makeRoom(int index, int limits) {
            if (index == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * index);
                parents = Arrays.copyOf(parents, 2 * index);
                codes = Arrays.copyOf(codes, 2 * index);
                paid = Arrays.copyOf(paid, 2 * index);
                bounds = Arrays.copyOf(bounds, 2 * index);
            }
            if (totals.length < nodes.length * limits) {
                totals = Arrays.copyOf(totals, nodes.length * limits);
            }
        }
    }

    private final List<Front> fronts = new ArrayList<>();
    private final Numbering numbering = new Numbering();
    private double[] scratch = {};

    /** Writes into the row the best path that it finds under a cost, and returns whether there is one. */
    boolean search(PathWindow window, int width, double under, byte[] row) {
        while (fronts.size() <= window.length) {
            fronts.add(new Front());
        }
        Front start = fronts.get(0);
        start.makeRoom(0, window.count);
        start.size = 1;
        start.nodes[0] = window.root;
        start.bounds[0] = Double.NEGATIVE_INFINITY;
        System.arraycopy(window.outside, 0, start.totals, 0, window.count);
        double cut = under;
        for (int day = 0; day < window.length; day++) {
            cut = extend(window, day, cut, width, under);
            if (fronts.get(day + 1).size == 0) {
                return false;
            }
        }
        Front end = fronts.get(window.length);
        int best = 0;
        for (int path = 1; path < end.size; path++) {
            best = end.bounds[path] < end.bounds[best] ? path : best;
        }
        for (int day = window.length; day > 0; day--) {
            row[window.first + day - 1] = fronts.get(day).codes[best];
            best = fronts.get(day).parents[best];
        }
        return true;
    }

    /** Extends the paths whose bounds are within a cut, and returns the next day's cut. */
    private double extend(PathWindow window, int day, double cut, int width, double under) {
        Front from = fronts.get(day);
        Front to = fronts.get(day + 1);
        RowGraph.Day arcs = window.days[day];
        double[] prices = window.prices[day];
        double[] toEnd = window.toEnd[day + 1];
        int count = window.count;
        int[][] added = window.added[day];
        int[] totals = new int[count];
        double nextCut = under;
        int nextSelection = 2 * width;
        to.size = 0;
        numbering.clear();
        for (int path = 0, extended = 0; path < from.size; path++) {
            if (from.bounds[path] > cut || (extended++ >= width && from.bounds[path] == cut)) {
                continue;
            }
            int node = from.nodes[path];
            double owed = from.bounds[path] - from.paid[path] - window.toEnd[day][node];
            for (int arc = arcs.starts[node]; arc < arcs.starts[node + 1]; arc++) {
                int arcType = arcs.arcTypes[arc];
                double paid = from.paid[path] + prices[arcType];
                double bound = paid + toEnd[arcs.targets[arc]];
                if (bound == PathWindow.NEVER || bound + owed >= nextCut) {
                    continue;
                }
                long hash = arcs.targets[arc];
                for (int limit = 0; limit < count; limit++) {
                    totals[limit] = from.totals[path * count + limit] + added[limit][arcType];
                    bound += window.lowerBound(day, limit, totals[limit]);
                    hash = hash * 0x2545F4914F6CDD1DL + totals[limit];
                }
                if (bound >= nextCut) {
                    continue;
                }
                int index = numbering.of(Numbering.mix(hash));
                if (index == to.size) {
                    to.makeRoom(to.size++, count);
                    to.nodes[index] = arcs.targets[arc];
                    System.arraycopy(totals, 0, to.totals, index * count, count);
                } else if (bound >= to.bounds[index]) {
                    continue;
                }
                to.parents[index] = path;
                to.codes[index] = arcs.codes[arcType];
                to.paid[index] = paid;
                to.bounds[index] = bound;
            }
            if (to.size >= nextSelection) {
                nextCut = smallest(to, width);
                nextSelection = to.size + width;
            }
        }
        return to.size > width ? smallest(to, width) : nextCut;
    }

    /** The n-th smallest bound, by Hoare's selection. */
    private double smallest(Front front, int rank) {
        scratch = scratch.length < front.size ? new double[2 * front.size] : scratch;
        double[] values = scratch;
        System.arraycopy(front.bounds, 0, values, 0, front.size);
        int low = 0;
        int high = front.size - 1;
        while (low < high) {
            double pivot = values[rank - 1];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double moved = values[left];
                    values[left++] = values[right];
                    values[right--] = moved;
                }
            }
            low = right < rank - 1 ? left : low;
            high = rank - 1 < left ? right : high;
        }
        return values[rank - 1];
    }
}
