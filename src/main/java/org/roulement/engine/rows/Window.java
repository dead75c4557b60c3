package org.roulement.engine.rows;

import java.util.Arrays;

/** Some days of one person's paths, with a price on each label and the cheapest way from each node to the end. */
final class Window {
    static final double NEVER = Double.POSITIVE_INFINITY;

    Paths.Day[] days = {};

    /** The day of the row that is the first here, the node that the row has reached by then, and how many days there are. */
    int first;

    int root;
    int length;

    /** By day and label: the price without tolls, and with. */
    double[][] plain = {};

    double[][] prices = {};
    double[][] toEnd = {};

    /** The limits that are followed. */
    int count;

    Limit[] limits = {};
    double[] tolls = {};
    int[] leasts = {};

    /** What the days outside add to each. */
    int[] outside = {};

    /** By day: what each label adds to each limit, and the least and the most that the days after it can add. */
    int[][] added = {};

    int[][] leastToCome = {};
    int[][] mostToCome = {};

    /** The label of each day of the row, or nothing if the paths do not allow it. */
    private int[] taken = {};

    /** Frees a row between two days. It goes on for as long after as a short duty can feel them. */
    void open(Paths paths, double[] cells, byte[] row, int from, int to) {
        boolean allowed = paths.cost(row) < NEVER;
        first = allowed ? from : paths.first;
        int free = allowed ? to : paths.first + paths.days.length;
        length = Math.min(free + Duty.SHORT, paths.first + paths.days.length) - first;
        days = Arrays.copyOfRange(paths.days, first - paths.first, first - paths.first + length);
        root = 0;
        for (int day = paths.first; day < first; day++) {
            Paths.Day before = paths.days[day - paths.first];
            root = before.targets[before.arc(root, row[day])];
        }
        makeRoom();
        taken = new int[allowed ? length : 0];
        for (int i = 0, node = root; i < length; i++) {
            Paths.Day day = days[i];
            for (int label = 0; label < day.codes.length; label++) {
                int code = day.codes[label];
                plain[i][label] = first + i > free && code != row[first + i]
                        ? NEVER
                        : day.costs[label] + cells[(first + i) * paths.codes + code];
            }
            if (allowed) {
                int arc = day.arc(node, row[first + i]);
                taken[i] = day.labels[arc];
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
            added = new int[length][0];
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

    void follow(Limit[] followed, byte[] row) {
        limits = followed;
        count = followed.length;
        tolls = new double[count];
        leasts = new int[count];
        outside = new int[count];
        for (int i = 0; i < length; i++) {
            added[i] = atLeast(added[i], count * days[i].codes.length);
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
        int least = 0;
        int most = 0;
        for (int i = length - 1; i >= 0; i--) {
            leastToCome[i][limit] = least;
            mostToCome[i][limit] = most;
            int low = Integer.MAX_VALUE;
            int high = 0;
            for (int label = 0; label < days[i].codes.length; label++) {
                int amount = limits[limit].added(first + i, days[i], label);
                added[i][label * count + limit] = amount;
                if (plain[i][label] < NEVER) {
                    low = Math.min(low, amount);
                    high = Math.max(high, amount);
                }
            }
            least += low;
            most += high;
            outside[limit] -= added[i][taken[i] * count + limit];
        }
    }

    /** Works out the cheapest ways under the tolls. */
    void settle() {
        for (int i = length - 1; i >= 0; i--) {
            Paths.Day day = days[i];
            double[] price = prices[i];
            for (int label = 0; label < day.codes.length; label++) {
                price[label] = plain[i][label];
                for (int limit = 0; limit < count; limit++) {
                    price[label] += tolls[limit] * added[i][label * count + limit];
                }
            }
            double[] after = toEnd[i + 1];
            double[] here = toEnd[i];
            for (int node = 0, arc = 0; node < day.starts.length - 1; node++) {
                double best = NEVER;
                for (int end = day.starts[node + 1]; arc < end; arc++) {
                    double cost = price[day.labels[arc]] + after[day.targets[arc]];
                    best = cost < best ? cost : best;
                }
                here[node] = best;
            }
        }
    }

    /** Writes the cheapest way into a row, and returns its total in each limit. */
    int[] cheapest(byte[] row) {
        int[] totals = Arrays.copyOf(outside, count);
        for (int i = 0, node = root; i < length; i++) {
            Paths.Day day = days[i];
            int arc = day.starts[node];
            while (prices[i][day.labels[arc]] + toEnd[i + 1][day.targets[arc]] > toEnd[i][node]) {
                arc++;
            }
            row[first + i] = day.codes[day.labels[arc]];
            for (int limit = 0; limit < count; limit++) {
                totals[limit] += added[i][day.labels[arc] * count + limit];
            }
            node = day.targets[arc];
        }
        return totals;
    }

    /** What a row that the paths allow really costs over these days, in its cells, its short duties and the limits followed. */
    double cost(byte[] row) {
        double cost = 0;
        for (int i = 0, node = root; i < length; i++) {
            int arc = days[i].arc(node, row[first + i]);
            cost += plain[i][days[i].labels[arc]];
            node = days[i].targets[arc];
        }
        for (int limit = 0; limit < count; limit++) {
            cost += limits[limit].cost(limits[limit].total(row), leasts[limit]);
        }
        return cost;
    }

    /** The least that a limit can still cost after a day, less the tolls that the whole path will have paid on it. */
    double outlook(int day, int limit, int soFar) {
        double toll = tolls[limit];
        int ideal = toll > 0 ? limits[limit].max : leasts[limit];
        int total = Math.max(soFar + leastToCome[day][limit], Math.min(soFar + mostToCome[day][limit], ideal));
        return limits[limit].cost(total, leasts[limit]) - toll * (total - outside[limit]);
    }
}
