package org.roulement.tasks.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Finds one person's timetable of highest price over a few days, by dynamic programming: weighted interval scheduling
 * from each first start, and a longest path from day to day. It minds overlaps, the length of a day, the rest between
 * two, and limits on days. It ignores all else, so no lawful timetable has a higher price.
 */
final class Timetables {
    private final TaskProblem problem;
    private final PersonSchedule schedule;
    private final int rest;
    private final List<DayTasks> days = new ArrayList<>();

    /** The largest sets of those days that may all be worked, as bits. */
    private final List<Integer> patterns = new ArrayList<>();

    /** The tasks that they could take on a day, by their end. */
    private record DayTasks(int day, List<Integer> tasks) {}

    /** A timetable so far: its price, its last task and what comes before that. */
    private record Path(double price, int task, @Nullable Path before) {
        static final Path EMPTY = new Path(0, -1, null);
    }

    /** The assignment holds only what is fixed. The tasks lie within a week. */
    Timetables(TaskAssignment fixed, int person, int[] tasks) {
        problem = fixed.problem;
        schedule = fixed.schedules[person];
        rest = schedule.leastRest();
        Arrays.stream(tasks)
                .filter(task -> fixed.canTake(person, task))
                .boxed()
                .sorted(Comparator.comparingInt(task -> problem.end[task]))
                .collect(Collectors.groupingBy(schedule::dayOf, TreeMap::new, Collectors.toList()))
                .forEach((day, own) -> days.add(new DayTasks(day, own)));
        for (int bits = (1 << days.size()) - 1; bits > 0; bits--) {
            int pattern = bits;
            if (patterns.stream().noneMatch(larger -> (larger & pattern) == pattern)
                    && schedule.mayWorkOn(IntStream.range(0, days.size())
                            .filter(index -> (pattern >> index & 1) != 0)
                            .map(index -> days.get(index).day())
                            .toArray())) {
                patterns.add(pattern);
            }
        }
    }

    /** Its tasks, none of which has a price of 0. */
    List<Integer> best(double[] prices) {
        Path best = Path.EMPTY;
        for (int pattern : patterns) {
            List<Path> paths = List.of(Path.EMPTY);
            for (int index = 0; index < days.size(); index++) {
                paths = (pattern >> index & 1) == 0 ? paths : extended(paths, days.get(index), prices);
            }
            best = better(best, paths.get(paths.size() - 1));
        }
        List<Integer> tasks = new ArrayList<>();
        for (Path path = best; path.before() != null; path = path.before()) {
            tasks.add(path.task());
        }
        return tasks;
    }

    private static Path better(Path one, Path other) {
        return other.price() > one.price() ? other : one;
    }

    /** Of the paths in a list, each ends later than the one before and has a higher price. */
    private List<Path> extended(List<Path> paths, DayTasks day, double[] prices) {
        int[] tasks = day.tasks().stream()
                .mapToInt(task -> task)
                .filter(task -> prices[task] > 0)
                .toArray();
        int[] earlier = Arrays.stream(tasks)
                .map(task -> problem.endedBy(tasks, problem.start[task] - schedule.gap))
                .toArray();
        Path[] endingWith = new Path[tasks.length];
        Arrays.fill(endingWith, Path.EMPTY);
        Path[] within = new Path[tasks.length + 1];
        for (int opening :
                Arrays.stream(tasks).map(task -> problem.start[task]).distinct().toArray()) {
            within[0] = Path.EMPTY;
            for (Path path : paths) {
                within[0] = isRested(path, day.day(), opening) ? path : within[0];
            }
            for (int i = 0; i < tasks.length && schedule.mayLast(day.day(), opening, problem.end[tasks[i]]); i++) {
                within[i + 1] = within[i];
                double price = within[earlier[i]].price() + prices[tasks[i]];
                if (problem.start[tasks[i]] >= opening && price > within[i].price()) {
                    within[i + 1] = new Path(price, tasks[i], within[earlier[i]]);
                    endingWith[i] = better(endingWith[i], within[i + 1]);
                }
            }
        }
        List<Path> next = new ArrayList<>(List.of(Path.EMPTY));
        Stream.concat(paths.stream(), Arrays.stream(endingWith))
                .filter(path -> path.task() >= 0)
                .sorted(Comparator.comparingInt(path -> problem.end[path.task()]))
                .forEachOrdered(path -> {
                    if (path.price() > next.get(next.size() - 1).price()) {
                        next.add(path);
                    }
                });
        return next;
    }

    private boolean isRested(Path path, int day, int opening) {
        return path.task() < 0
                || !schedule.isFree(day)
                || !schedule.isFree(schedule.dayOf(path.task()))
                || opening - problem.end[path.task()] >= rest;
    }
}
