package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.tasks.check.TaskProblem;

/**
 * Only places the tasks of seeded weeks, within 30 s each. Arguments: the first seed, and the weeks for each of the 24
 * settings.
 */
public final class PlacingBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    private PlacingBenchmark() {}

    public static void main(String[] arguments) {
        int first = Integer.parseInt(arguments[0]);
        Map<String, Integer> endings = new TreeMap<>();
        Duration longest = Duration.ZERO;
        for (int seed = first; seed < first + 24 * Integer.parseInt(arguments[1]); seed++) {
            Unit unit = Weeks.numbered(seed);
            Search search = new Search(LIMIT.multipliedBy(2).dividedBy(3), 1);
            TaskAssignment assignment = new TaskAssignment(new TaskProblem(unit, Weeks.WEEK), true);
            int least =
                    new Placing(assignment, new SplittableRandom(1)).run(search, TaskSolver.timeFor(assignment, LIMIT));
            long open = assignment.tasks - assignment.placed();
            endings.merge(
                    open == 0
                            ? "complete"
                            : open == least ? "fewest open" : least > 0 ? "cannot be completed" : "undecided",
                    1,
                    Integer::sum);
            longest = Collections.max(List.of(longest, search.elapsed()));
        }
        System.out.printf("%s; the longest took %d ms%n", endings, longest.toMillis());
    }
}
