package org.roulement.engine.rows;

import java.util.Arrays;

/**
 * Shortest paths over some consecutive days of a {@link RowGraph}, by backward dynamic programming: a price for each
 * arc type, and the distance from each node to the end.
 */
final class PathWindow {
    static final double NEVER = Double.POSITIVE_INFINITY;

    RowGraph.Day[] days = {};

    /**
     * The day of the row that is the first here, the node that the row has reached by then, and how many days there
     * are.
     */
    int first;

    int root;
    int length;

    /** By day and arc type: the price without the multipliers, and with. */
    double[][] plain = {};

    double[][] prices = {};
    double[][] toEnd = {};

    /** The limits that are followed. */
    int count;

    ResourceLimit[] limits = {};
    double[] multipliers = {};
    int[] leasts = {};

    /** What the days outside add to each. */
    int[] outside = {};

    /** By day and limit: what each arc type adds, and the least and the most that the days after it can add. */
    int[][][] added = {};

    int[][] leastToCome = {};
    int[][] mostToCome = {};

    /** The arc type of each day of the row; empty if the graph does not allow the row. */
    private int[] taken = {};

    /** The last day whose code may change. */
    private int free;

    private int firstLayer;

    /**
     * Lets a row change between two days. The window goes on past them, with its codes fixed, as far as a short
     * constraint can reach.
     */
    void open(RowGraph graph, double[] cells, byte[] row, int from, int to) {
        boolean allowed = graph.cost(row) < NEVER;
        first = allowed ? from : graph.first;
        free = allowed ? to : graph.first + graph.days.length;
        firstLayer = first - graph.first;
        length = Math.min(free + RowConstraint.SHORT, graph.first + graph.days.length) - first;
        days = Arrays.copyOfRange(graph.days, first - graph.first, first - graph.first + length);
        root = 0;
        for (int day = graph.first; day < first; day++) {
            RowGraph.Day before = graph.days[day - graph.first];
            root = before.targets[before.arc(root, row[day])];
        }
        makeRoom();
        taken = new int[allowed ? length : 0];
        for (int i = 0, node = root; i < length; i++) {
            RowGraph.Day day = days[i];
            for (int arcType = 0; arcType < day.codes.length; arcType++) {
                int code = day.codes[arcType];
                plain[i][arcType] = first + i > free && code != row[first + i]
                        ? NEVER
                        : day.costs[arcType] + cells[(first + i) * graph.codes + code];
            }
            if (allowed) {
                int arc = day.arc(node, row[first + i]);
                taken[i] = day.arcTypes[arc];
                node = day.targets[arc];
            }
        }
        count = 0;
    }

    private void makeRoom() {
        if (toEnd.length <= length) {
            plain = new double[length][0];
            prices = new double[length][0];
            toEnd = new double[length + 1][0];
            added = new int[length][0][];
            leastToCome = new int[length][0];
            mostToCome = new int[length][0];
        }
        for (int i = 0; i < length; i++) {
            plain[i] = atLeast(plain[i], days[i].codes.length);
            prices[i] = atLeast(prices[i], days[i].codes.length);
            toEnd[i] = atLeast(toEnd[i], days[i].width());
        }
        int ends = 0;
        for (char target : days[length - 1].targets) {
            ends = Math.max(ends, target + 1);
        }
        toEnd[length] = new double[ends];
    }

    private static double[] atLeast(double[] array, int size) {
        return array.length < size ? new double[size] : array;
    }

    private static int[] atLeast(int[] array, int size) {
        return array.length < size ? new int[size] : array;
    }

    boolean holdsTheRow() {
        return taken.length > 0;
    }

    void follow(ResourceLimit[] followed, byte[] row) {
        limits = followed;
        count = followed.length;
        multipliers = new double[count];
        leasts = new int[count];
        outside = new int[count];
        for (int i = 0; i < length; i++) {
            added[i] = added[i].length < count ? new int[count][] : added[i];
            leastToCome[i] = atLeast(leastToCome[i], count);
            mostToCome[i] = atLeast(mostToCome[i], count);
        }
        for (int limit = 0; limit < count; limit++) {
            leasts[limit] = limits[limit].least(row);
            outside[limit] = limits[limit].total(row);
            tabulate(limit);
        }
    }

    private void tabulate(int limit) {
        Consumption consumption = limits[limit].consumption();
        int least = 0;
        int most = 0;
        for (int i = length - 1; i >= 0; i--) {
            leastToCome[i][limit] = least;
            mostToCome[i][limit] = most;
            int[] amounts = consumption.amounts[firstLayer + i];
            added[i][limit] = amounts;
            int low = consumption.least[firstLayer + i];
            int high = consumption.most[firstLayer + i];
            if (first + i > free && low < high) {
                low = Integer.MAX_VALUE;
                high = 0;
                for (int arcType = 0; arcType < amounts.length; arcType++) {
                    if (plain[i][arcType] < NEVER) {
                        low = Math.min(low, amounts[arcType]);
                        high = Math.max(high, amounts[arcType]);
                    }
                }
            }
            least += low;
            most += high;
            outside[limit] -= amounts[taken[i]];
        }
    }

    /** Fills {@link #toEnd} with the shortest distances under the multipliers. */
    void computeDistances() {
        for (int i = length - 1; i >= 0; i--) {
            RowGraph.Day day = days[i];
            double[] price = prices[i];
            System.arraycopy(plain[i], 0, price, 0, day.codes.length);
            for (int limit = 0; limit < count; limit++) {
                double multiplier = multipliers[limit];
                int[] amounts = added[i][limit];
                for (int arcType = 0; multiplier != 0 && arcType < amounts.length; arcType++) {
                    price[arcType] += multiplier * amounts[arcType];
                }
            }
            double[] after = toEnd[i + 1];
            double[] here = toEnd[i];
            for (int node = 0, arc = 0; node < day.starts.length - 1; node++) {
                double best = NEVER;
                for (int end = day.starts[node + 1]; arc < end; arc++) {
                    double cost = price[day.arcTypes[arc]] + after[day.targets[arc]];
                    best = cost < best ? cost : best;
                }
                here[node] = best;
            }
        }
    }

    /** Writes the shortest path into a row, and returns its total in each limit. */
    int[] cheapest(byte[] row) {
        int[] totals = Arrays.copyOf(outside, count);
        for (int i = 0, node = root; i < length; i++) {
            RowGraph.Day day = days[i];
            int arc = day.starts[node];
            while (prices[i][day.arcTypes[arc]] + toEnd[i + 1][day.targets[arc]] > toEnd[i][node]) {
                arc++;
            }
            row[first + i] = day.codes[day.arcTypes[arc]];
            for (int limit = 0; limit < count; limit++) {
                totals[limit] += added[i][limit][day.arcTypes[arc]];
            }
            node = day.targets[arc];
        }
        return totals;
    }

    /**
     * The true cost over these days of a row that the graph allows: its cells, its short constraints and the limits
     * followed.
     */
    double cost(byte[] row) {
        double cost = 0;
        for (int i = 0, node = root; i < length; i++) {
            int arc = days[i].arc(node, row[first + i]);
            cost += plain[i][days[i].arcTypes[arc]];
            node = days[i].targets[arc];
        }
        for (int limit = 0; limit < count; limit++) {
            cost += limits[limit].cost(limits[limit].total(row), leasts[limit]);
        }
        return cost;
    }

    /**
     * The least that a limit can still cost after a day, less the multipliers that the whole path will have paid on it.
     */
    double lowerBound(int day, int limit, int soFar) {
        double multiplier = multipliers[limit];
        int ideal = multiplier > 0 ? limits[limit].max : leasts[limit];
        int total = Math.max(soFar + leastToCome[day][limit], Math.min(soFar + mostToCome[day][limit], ideal));
        return limits[limit].cost(total, leasts[limit]) - multiplier * (total - outside[limit]);
    }

    void charge(Toll toll) {
        int[][] byLayer = toll.limit().consumption().amounts;
        double price = toll.price();
        for (int i = 0; i < length; i++) {
            int[] amounts = byLayer[firstLayer + i];
            double[] own = plain[i];
            for (int arcType = 0; arcType < amounts.length; arcType++) {
                own[arcType] += price * amounts[arcType];
            }
        }
    }

    void dropWishes() {
        for (int i = 0; i < length; i++) {
            for (int arcType = 0; arcType < days[i].costs.length; arcType++) {
                plain[i][arcType] -= days[i].costs[arcType];
            }
        }
    }
}
