package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.check.TaskProblem;

/**
 * Places as many tasks as it can by {@link EjectionSearch}. When that stalls, {@link ColumnBound} says how many must
 * stay open, first day by day and then week by week, and the search goes on until it reaches that number.
 */
final class Placing {
    /** The first bound also has to load its solver. */
    private static final Duration LEAST_FOR_A_BOUND = Duration.ofSeconds(3);

    private final TaskAssignment assignment;
    private final EjectionSearch ejection;

    Placing(TaskAssignment assignment, SplittableRandom random) {
        this.assignment = assignment;
        ejection = new EjectionSearch(assignment, random);
    }

    /** Returns a number of tasks that no plan leaves fewer than open. Its patience is measured by the given time. */
    int run(Search search, Duration time) {
        Duration proving = Collections.max(List.of(time.dividedBy(4), LEAST_FOR_A_BOUND));
        int least = 0;
        if (!fill(0, time.dividedBy(100), search)) {
            TaskAssignment fixed = new TaskAssignment(assignment.problem, true);
            least = bound(fixed, 1, search.part(proving));
            if (!fill(least, time.dividedBy(30), search)) {
                least = Math.max(least, bound(fixed, 7, search.part(proving)));
                fill(least, time.dividedBy(3), search);
            }
        }
        return least
                + (int) IntStream.range(0, assignment.tasks)
                        .filter(task -> assignment.holder[task] < 0 && assignment.takers[task].length == 0)
                        .count();
    }

    private boolean fill(int least, Duration patience, Search search) {
        ejection.fill(assignment.open(), person -> true, least, patience, search);
        return assignment.open().count() <= least;
    }

    /** The sum of the bounds of runs of so many days. One in which nothing is open adds nothing. */
    private int bound(TaskAssignment fixed, int days, Search search) {
        TaskProblem problem = assignment.problem;
        return fixed
                .open()
                .boxed()
                .collect(Collectors.groupingBy(task -> (problem.workingDay(task) - problem.timeline.first()) / days))
                .values()
                .stream()
                .filter(tasks -> tasks.stream().anyMatch(task -> assignment.holder[task] < 0))
                .mapToInt(tasks -> ColumnBound.leastOpen(
                        fixed, tasks.stream().mapToInt(task -> task).toArray(), assignment.holder, search))
                .sum();
    }
}
