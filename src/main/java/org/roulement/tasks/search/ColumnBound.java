package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;

/**
 * A lower bound on the open tasks of a few days, by column generation. A linear programme mixes each person's
 * {@link Timetables} so as to leave the least open, and its duals price the tasks. Whatever the prices, from 0 to 1,
 * the tasks left open are worth at least all of them less each person's best timetable.
 */
final class ColumnBound {
    private static final double TOLERANCE = 1e-6;

    /** The share of the best prices so far in those that are tried next (Wentges smoothing). */
    private static final double SMOOTHING = 0.5;

    private final int[] tasks;
    private final List<Timetables> people;
    private final LinearProgram master = new LinearProgram();

    /** The row of each task, which is also the variable for leaving it open. People's rows follow. */
    private final int[] rows;

    private final Set<Column> columns = new HashSet<>();
    private double[] centre;
    private double bound;

    private record Column(int person, Set<Integer> tasks) {}

    private ColumnBound(TaskAssignment fixed, int[] tasks, int[] holders) {
        this.tasks = tasks;
        people = IntStream.range(0, fixed.schedules.length)
                .mapToObj(person -> new Timetables(fixed, person, tasks))
                .toList();
        rows = new int[fixed.tasks];
        centre = new double[fixed.tasks];
        for (int task : tasks) {
            rows[task] = master.row(1, LinearProgram.UNLIMITED);
            master.add(rows[task], master.variable(LinearProgram.UNLIMITED, 1), 1);
        }
        people.forEach(person -> master.row(0, 1));
        IntStream.range(0, people.size())
                .forEach(person -> add(
                        person,
                        Arrays.stream(tasks)
                                .filter(task -> holders[task] == person)
                                .boxed()
                                .toList()));
    }

    /** The first assignment holds only what is fixed. The holders are a plan to start from. */
    static int leastOpen(TaskAssignment fixed, int[] tasks, int[] holders, Search search) {
        return new ColumnBound(fixed, tasks, holders).solve(search);
    }

    private int solve(Search search) {
        while (true) {
            LinearProgram.Values values = master.relaxed(search).proposal().orElse(null);
            if (values == null || whole(values.cost()) <= whole(bound)) {
                return whole(bound);
            }
            double[] duals = new double[centre.length];
            Arrays.stream(tasks)
                    .forEach(task -> duals[task] =
                            Math.max(0, Math.min(1, 1 - values.reducedCosts().get(rows[task]))));
            double[] smoothed = IntStream.range(0, duals.length)
                    .mapToDouble(task -> SMOOTHING * centre[task] + (1 - SMOOTHING) * duals[task])
                    .toArray();
            int known = columns.size();
            price(smoothed);
            price(duals);
            if (columns.size() == known) {
                return whole(bound);
            }
        }
    }

    private static int whole(double tasks) {
        return (int) Math.ceil(tasks - TOLERANCE);
    }

    private void price(double[] prices) {
        double left = Arrays.stream(prices).sum();
        for (int person = 0; person < people.size(); person++) {
            List<Integer> best = people.get(person).best(prices);
            left -= best.stream().mapToDouble(task -> prices[task]).sum();
            add(person, best);
        }
        if (left > bound) {
            bound = left;
            centre = prices;
        }
    }

    private void add(int person, List<Integer> own) {
        if (columns.add(new Column(person, Set.copyOf(own)))) {
            int column = master.variable(LinearProgram.UNLIMITED, 0);
            own.forEach(task -> master.add(rows[task], column, 1));
            master.add(tasks.length + person, column, 1);
        }
    }
}
