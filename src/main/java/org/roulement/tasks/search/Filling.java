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
 * Seeks the fewest unassigned tasks. An open task goes to whoever gives up least for it, and what they give up is open in
 * its turn. A task is dearer each time that it has to be placed by force, so the hard ones settle and the easy ones move.
 */
final class Filling {
    private final Board board;
    private final SplittableRandom random;
    private final int[] prices;
    private final int[] ejectedFrom;
    private final Ejection ejection;

    Filling(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
        prices = new int[board.tasks];
        ejectedFrom = new int[board.tasks];
        Arrays.fill(prices, 1);
        Arrays.fill(ejectedFrom, -1);
        ejection = new Ejection(board, task -> prices[task]);
    }

    /**
     * Places open tasks on some people, until only {@code enough} are left or {@code patience} has passed with no progress. It leaves the
     * board at its best, and says whether that is all of them.
     */
    boolean fill(IntStream wanted, IntPredicate people, int enough, Duration patience, Search search) {
        List<Integer> open = wanted.boxed()
                .sorted(Comparator.comparingInt(task -> -board.takers[task].length))
                .collect(Collectors.toCollection(ArrayList::new));
        // What fits as things are is placed first, the tasks with the fewest takers before the others.
        for (int i = open.size() - 1; i >= 0; i--) {
            if (place(open.get(i), people, 0, open)) {
                open.remove(i);
            }
        }
        int[] best = board.holder.clone();
        int fewest = open.size();
        Search trying = search.part(patience);
        while (fewest > enough && !trying.isOver()) {
            Collections.swap(open, random.nextInt(open.size()), open.size() - 1);
            int task = open.remove(open.size() - 1);
            if (!place(task, people, Ejection.IMPOSSIBLE - 1, open)) {
                ejectedFrom[task] = -1;
                open.add(task);
            }
            if (open.size() < fewest) {
                fewest = open.size();
                best = board.holder.clone();
                trying = search.part(patience);
            }
        }
        board.set(best);
        return fewest == 0;
    }

    private boolean place(int task, IntPredicate people, long ceiling, List<Integer> open) {
        int[] takers = board.takers[task];
        int chosen = -1;
        long least = ceiling;
        int offset = random.nextInt(takers.length);
        for (int i = 0; i < takers.length && (chosen < 0 || least > 0); i++) {
            int person = takers[(i + offset) % takers.length];
            long cost = people.test(person) && person != ejectedFrom[task]
                    ? ejection.cost(task, person, chosen < 0 ? least : least - 1)
                    : Ejection.IMPOSSIBLE;
            if (cost < Ejection.IMPOSSIBLE) {
                chosen = person;
                least = cost;
            }
        }
        if (chosen < 0) {
            return false;
        }
        ejection.cost(task, chosen, least);
        for (int ejected : ejection.ejected()) {
            board.give(ejected, -1);
            ejectedFrom[ejected] = chosen;
            open.add(ejected);
        }
        board.give(task, chosen);
        prices[task] += least > 0 ? 1 : 0;
        return true;
    }
}
