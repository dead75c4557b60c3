package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Gives out the tasks of a period: {@link EjectionSearch} places as many as it can, then {@link LoadAnnealing} evens
 * out the load. Pinned tasks stay where they are.
 */
public final class TaskSolver {
    /** Past this much for each task, annealing finds little more. */
    private static final Duration PER_TASK = Duration.ofMillis(100);

    private TaskSolver() {}

    /** From scratch: the fewest unassigned, then the smallest spread, then the most comfort. */
    public static Outcome<TaskProposal> plan(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {
        return solve(new TaskProblem(unit, period), false, search, listener);
    }

    /**
     * Takes away only the tasks that break a rule, and places those and the open ones with the fewest other changes.
     */
    public static Outcome<TaskProposal> mend(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {

        TaskProblem problem = new TaskProblem(unit, period);
        PersonSchedule[] schedules = problem.schedules();
        // A task pinned to someone who is away loses its pin.
        Set<String> lost = IntStream.range(0, problem.tasks.size())
                .filter(task -> problem.tasks.get(task).pinned()
                        && schedules[problem.holder(task)].ineligibility(task) == Fault.AWAY)
                .mapToObj(task -> problem.tasks.get(task).id())
                .collect(Collectors.toSet());
        Unit freed = unit.with(TaskBook.of(unit)
                .withEachTask(task -> lost.contains(task.id()) ? task.givenTo(task.person(), false) : task));
        return solve(new TaskProblem(freed, period), true, search, listener);
    }

    private static Outcome<TaskProposal> solve(
            TaskProblem problem, boolean mending, Search search, Consumer<TaskProposal> listener) {
        TaskAssignment assignment = new TaskAssignment(problem, true);
        SplittableRandom random = new SplittableRandom(search.seed());
        if (mending) {
            assignment.set(
                    IntStream.range(0, assignment.tasks).map(problem::holder).toArray());
        }
        long touched = assignment.open().count();
        Duration time = min(search.remaining(), PER_TASK.multipliedBy(Math.max(3, touched)));
        Search working = search.part(time.multipliedBy(49).dividedBy(50));
        EjectionSearch ejectionSearch = new EjectionSearch(assignment, random);
        int unplaceable = ejectionSearch.fill(assignment.open(), person -> true, 0, time.dividedBy(100), working)
                ? 0
                : CliqueBound.leastOpen(problem, random, working.part(time.dividedBy(10)));
        ejectionSearch.fill(
                assignment.open(),
                person -> true,
                unplaceable,
                time.dividedBy(3),
                working.part(time.multipliedBy(3).dividedBy(5)));
        int leastOpen = unplaceable
                + (int) IntStream.range(0, assignment.tasks)
                        .filter(task -> assignment.holder[task] < 0 && assignment.takers[task].length == 0)
                        .count();
        Consumer<int[]> telling = holders -> listener.accept(TaskProposal.of(problem, holders, leastOpen));
        telling.accept(assignment.holder);
        new LoadAnnealing(assignment, random, mending).run(working.part(working.remaining()), telling);
        // Annealing may have made room for a task that is still open.
        ejectionSearch.fill(assignment.open(), person -> true, 0, Duration.ZERO, working);
        return new Outcome.Found<>(TaskProposal.of(problem, assignment.holder, leastOpen));
    }

    private static Duration min(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
