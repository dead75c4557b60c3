package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.check.Caseload;

/**
 * Covers tasks with few people, minding only skills and overlaps. People take turns to choose their best timetable, by
 * dynamic programming on the tasks' prices. A price rises while nobody chooses its task and falls while several do, and a
 * task that nobody else has is worth a bonus. This is an augmented Lagrangian, solved one person at a time.
 */
final class Packing {
    private static final double BONUS = 1;
    private static final double STEP = 0.1;
    private static final int SWAP_EVERY = 20;
    /** A task that someone else has is still worth taking: it may set them free. */
    private static final double SPARE = 0.01;

    private final Board board;
    private final SplittableRandom random;
    private final int[] wanted;
    /** For each person, the tasks that they can take, by their end; and how many of those are over before each starts. */
    private final int[][] options;

    private final int[][] before;
    private final int[][] chosen;
    private final boolean[] active;
    private final int[] cover;
    private final double[] prices;
    private final double[] gains;
    private final int[] scratch;

    Packing(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
        Caseload load = board.load;
        wanted = board.open().toArray();
        options = new int[load.people()][];
        before = new int[load.people()][];
        chosen = new int[load.people()][0];
        active = new boolean[load.people()];
        Arrays.fill(active, true);
        for (int person = 0; person < options.length; person++) {
            int[] own = board.takeableBy(person)
                    .boxed()
                    .sorted(Comparator.comparingInt(task -> load.end[task]))
                    .mapToInt(task -> task)
                    .toArray();
            int gap = board.diaries[person].gap();
            options[person] = own;
            before[person] = Arrays.stream(own)
                    .map(task -> endedBy(own, load.start[task] - gap))
                    .toArray();
        }
        cover = new int[board.tasks];
        double mean = Arrays.stream(wanted).map(load::length).average().orElse(1);
        prices = IntStream.range(0, board.tasks)
                .mapToDouble(task -> load.length(task) / mean)
                .toArray();
        gains = new double[board.tasks + 1];
        scratch = new int[board.tasks];
    }

    private int endedBy(int[] tasks, int time) {
        int low = 0;
        int high = tasks.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (board.load.end[tasks[middle]] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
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
                int[] holders = new int[board.tasks];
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

    /** Lets go of the person who would be missed least. */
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

    /** The weakest person gives their place to whoever would do most with it, who may be themselves. */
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
