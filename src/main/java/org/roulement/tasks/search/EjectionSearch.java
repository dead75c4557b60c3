package org.roulement.tasks.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.engine.Search;

/**
 * Seeks the fewest unassigned tasks, by a guided ejection search. An open task goes to the person for whom the tasks to
 * eject cost least, and those become open. A task's price rises each time that it has to eject others, so tasks that
 * are hard to place are ejected less and less.
 */
final class EjectionSearch {
    private final TaskAssignment assignment;
    private final SplittableRandom random;
    private final int[] prices;
    private final int[] ejectedFrom;
    private final EjectionFinder finder;

    EjectionSearch(TaskAssignment assignment, SplittableRandom random) {
        this.assignment = assignment;
        this.random = random;
        prices = new int[assignment.tasks];
        ejectedFrom = new int[assignment.tasks];
        Arrays.fill(prices, 1);
        Arrays.fill(ejectedFrom, -1);
        finder = new EjectionFinder(assignment, task -> prices[task]);
    }

    /**
     * Places open tasks on some people, until only {@code enough} are left or {@code patience} has passed with no
     * progress. It leaves the assignment at the best found, and returns whether every task was placed.
     */
    boolean fill(IntStream wanted, IntPredicate people, int enough, Duration patience, Search search) {
        List<Integer> open = wanted.boxed()
                .sorted(Comparator.comparingInt(task -> -assignment.takers[task].length))
                .collect(Collectors.toCollection(ArrayList::new));
        // What fits as things are is placed first, the tasks with the fewest takers before the others.
        for (int i = open.size() - 1; i >= 0; i--) {
            if (place(open.get(i), people, 0, open)) {
                open.remove(i);
            }
        }
        int[] best = assignment.holder.clone();
        int fewest = open.size();
        Search trying = search.part(patience);
        while (fewest > enough && !trying.isOver()) {
            Collections.swap(open, random.nextInt(open.size()), open.size() - 1);
            int task = open.remove(open.size() - 1);
            if (!place(task, people, EjectionFinder.IMPOSSIBLE - 1, open)) {
                ejectedFrom[task] = -1;
                open.add(task);
            }
            if (open.size() < fewest) {
                fewest = open.size();
                best = assignment.holder.clone();
                trying = search.part(patience);
            }
        }
        assignment.set(best);
        return fewest == 0;
    }

    private boolean place(int task, IntPredicate people, long ceiling, List<Integer> open) {
        int[] takers = assignment.takers[task];
        int chosen = -1;
        long least = ceiling;
        int offset = random.nextInt(takers.length);
        for (int i = 0; i < takers.length && (chosen < 0 || least > 0); i++) {
            int person = takers[(i + offset) % takers.length];
            long cost = people.test(person) && person != ejectedFrom[task]
                    ? finder.cost(task, person, chosen < 0 ? least : least - 1)
                    : EjectionFinder.IMPOSSIBLE;
            if (cost < EjectionFinder.IMPOSSIBLE) {
                chosen = person;
                least = cost;
            }
        }
        if (chosen < 0) {
            return false;
        }
        finder.cost(task, chosen, least);
        for (int ejected : finder.ejected()) {
            assignment.give(ejected, -1);
            ejectedFrom[ejected] = chosen;
            open.add(ejected);
        }
        assignment.give(task, chosen);
        prices[task] += least > 0 ? 1 : 0;
        return true;
    }
}
