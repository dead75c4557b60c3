package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.check.TaskProblem;

/**
 * Covers tasks with few people by an augmented Lagrangian, minding only who can take each task and overlaps. Each
 * person in turn takes the timetable of highest price (weighted interval scheduling, by dynamic programming). A price
 * rises while nobody chooses its task and falls while several do, and a task that nobody else has earns a bonus.
 */
final class LagrangianCover {
    private static final double BONUS = 1;
    private static final double STEP = 0.1;
    private static final int SWAP_EVERY = 20;
    /** A small bonus for a task that someone else has, since taking it may let them drop it. */
    private static final double SPARE = 0.01;

    private final TaskAssignment assignment;
    private final SplittableRandom random;
    private final int[] wanted;
    /**
     * For each person, the tasks that they can take, by their end; and how many of those are over before each starts.
     */
    private final int[][] options;

    private final int[][] before;
    private final int[][] chosen;
    private final boolean[] active;
    private final int[] cover;
    private final double[] prices;
    private final double[] gains;
    private final int[] scratch;

    LagrangianCover(TaskAssignment assignment, SplittableRandom random) {
        this.assignment = assignment;
        this.random = random;
        TaskProblem problem = assignment.problem;
        wanted = assignment.open().toArray();
        options = new int[problem.people()][];
        before = new int[problem.people()][];
        chosen = new int[problem.people()][0];
        active = new boolean[problem.people()];
        Arrays.fill(active, true);
        for (int person = 0; person < options.length; person++) {
            int[] own = assignment
                    .takeableBy(person)
                    .boxed()
                    .sorted(Comparator.comparingInt(task -> problem.end[task]))
                    .mapToInt(task -> task)
                    .toArray();
            int gap = assignment.schedules[person].gap;
            options[person] = own;
            before[person] = Arrays.stream(own)
                    .map(task -> problem.endedBy(own, problem.start[task] - gap))
                    .toArray();
        }
        cover = new int[assignment.tasks];
        double mean = Arrays.stream(wanted).map(problem::length).average().orElse(1);
        prices = IntStream.range(0, assignment.tasks)
                .mapToDouble(task -> problem.length(task) / mean)
                .toArray();
        gains = new double[assignment.tasks + 1];
        scratch = new int[assignment.tasks];
    }

    /** Who has each task, once the people who are left cover them all; nothing if the time runs out first. */
    Optional<int[]> cover(Search search) {
        for (int round = 1; !search.isOver(); round++) {
            for (int person = 0; person < active.length; person++) {
                if (active[person]) {
                    drop(person);
                    plan(person);
                    take(person);
                }
            }
            if (reprice()) {
                int[] holders = new int[assignment.tasks];
                Arrays.fill(holders, -1);
                IntStream.range(0, active.length)
                        .forEach(person -> Arrays.stream(chosen[person]).forEach(task -> holders[task] = person));
                return Optional.of(holders);
            }
            if (round % SWAP_EVERY == 0) {
                swap();
            }
        }
        return Optional.empty();
    }

    /** Returns whether every task is covered. */
    private boolean reprice() {
        boolean covered = true;
        for (int task : wanted) {
            covered &= cover[task] > 0;
            prices[task] = Math.max(0, prices[task] + STEP * (1 - cover[task]) * random.nextDouble());
        }
        return covered;
    }

    int people() {
        return (int) IntStream.range(0, active.length)
                .filter(person -> active[person])
                .count();
    }

    /** Removes the person whose timetable is worth least. */
    void shrink() {
        int person = weakest();
        drop(person);
        active[person] = false;
    }

    private int weakest() {
        return IntStream.range(0, active.length)
                .filter(person -> active[person])
                .boxed()
                .min(Comparator.comparingDouble(person -> Arrays.stream(chosen[person])
                        .mapToDouble(task -> prices[task] + (cover[task] == 1 ? BONUS : 0))
                        .sum()))
                .orElseThrow();
    }

    /**
     * Removes the person whose timetable is worth least, then adds the unused person, perhaps the same, whose timetable
     * would be worth most.
     */
    private void swap() {
        shrink();
        int best = -1;
        double most = -1;
        for (int person = 0; person < active.length; person++) {
            double gain = active[person] ? -1 : plan(person);
            if (gain > most) {
                most = gain;
                best = person;
            }
        }
        active[best] = true;
        plan(best);
        take(best);
    }

    private void drop(int person) {
        for (int task : chosen[person]) {
            cover[task]--;
        }
        chosen[person] = new int[0];
    }

    private double plan(int person) {
        int[] own = options[person];
        int[] earlier = before[person];
        for (int i = 0; i < own.length; i++) {
            int task = own[i];
            double with = gains[earlier[i]] + prices[task] + (cover[task] == 0 ? BONUS : SPARE);
            gains[i + 1] = with > gains[i] ? with : gains[i];
        }
        return gains[own.length];
    }

    /** Reads back the timetable that was last planned. */
    private void take(int person) {
        int count = 0;
        int i = options[person].length;
        while (i > 0) {
            if (gains[i] > gains[i - 1]) {
                scratch[count++] = options[person][i - 1];
                cover[options[person][i - 1]]++;
                i = before[person][i - 1];
            } else {
                i--;
            }
        }
        chosen[person] = Arrays.copyOf(scratch, count);
    }
}
