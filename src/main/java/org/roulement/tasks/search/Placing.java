package org.roulement.tasks.search;

import java.time.Duration;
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
    private final TaskAssignment assignment;
    private final EjectionSearch ejection;

    Placing(TaskAssignment assignment, SplittableRandom random) {
        this.assignment = assignment;
        ejection = new EjectionSearch(assignment, random);
    }

    /** Returns a number of tasks that no plan leaves fewer than open. It leaves a third of the time at least. */
    int run(Search whole) {
        Duration time = whole.remaining();
        Search search = whole.part(time.multipliedBy(2).dividedBy(3));
        int least = 0;
        if (!fill(0, time.dividedBy(100), search)) {
            TaskAssignment fixed = new TaskAssignment(assignment.problem, true);
            least = bound(fixed, 1, search.part(time.dividedBy(4)));
            if (!fill(least, time.dividedBy(30), search)) {
                least = Math.max(least, bound(fixed, 7, search.part(time.dividedBy(4))));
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
