package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.Lesson;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Gives out the tasks of a period: {@link Placing} places as many as it can, then {@link LoadAnnealing} evens out the
 * load. Pinned tasks stay where they are.
 */
public final class TaskSolver {
    /** Past this much for each task, annealing finds little more. */
    private static final Duration PER_TASK = Duration.ofMillis(100);

    private final Unit before;

    private final SplittableRandom random;
    private final boolean repairing;
    private TaskAssignment assignment;

    private TaskSolver(Unit before, Unit start, DateRange period, boolean repairing, Search search) {
        this.before = before;
        this.repairing = repairing;
        assignment = new TaskAssignment(new TaskProblem(start, period), true);
        random = new SplittableRandom(search.seed());
    }

    /** From scratch: the fewest unassigned, then the fewest short days, the smallest spread, and the most comfort. */
    public static Outcome<TaskProposal> plan(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {
        return new TaskSolver(unit, Learners.lifted(unit, period, false), period, false, search)
                .solve(search, listener);
    }

    /**
     * Takes away only the tasks that break a rule, and places those and the open ones with the fewest other changes.
     */
    public static Outcome<TaskProposal> repair(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {
        TaskProblem problem = new TaskProblem(unit, period);
        PersonSchedule[] schedules = problem.schedules();
        // A task pinned to someone who is away loses its pin.
        Set<String> lost = IntStream.range(0, problem.tasks.size())
                .filter(task ->
                        problem.tasks.get(task).pinned() && schedules[problem.holder(task)].absence(task) == Fault.AWAY)
                .mapToObj(task -> problem.tasks.get(task).id())
                .collect(Collectors.toSet());
        TaskSolver solver = new TaskSolver(
                unit,
                TaskEdits.pin(Learners.lifted(unit, period, true), task -> lost.contains(task.id()), false),
                period,
                true,
                search);
        solver.startFromHolders();
        return solver.solve(search, listener);
    }

    /** Another way to share the tasks that a proposal has placed. */
    public static TaskProposal leaning(Unit unit, DateRange period, TaskProposal from, Leaning leaning, Search search) {
        TaskSolver solver = new TaskSolver(unit, from.unit(), period, false, search);
        solver.startFromHolders();
        return solver.improve(leaning, from.leastOpen(), search, better -> {});
    }

    /** What its open tasks are worth of a time limit. */
    static Duration timeFor(TaskAssignment assignment, Duration limit) {
        return Collections.min(List.of(
                limit, PER_TASK.multipliedBy(Math.max(3, assignment.open().count()))));
    }

    private void startFromHolders() {
        assignment.set(IntStream.range(0, assignment.tasks)
                .map(assignment.problem::holder)
                .toArray());
    }

    private Outcome<TaskProposal> solve(Search search, Consumer<TaskProposal> listener) {
        Duration time = timeFor(assignment, search.remaining());
        Search placing = search.part(search.remaining().multipliedBy(2).dividedBy(3));
        int leastOpen = new Placing(assignment, random).run(placing, time);
        Search working = search.part(Collections.max(List.of(time.minus(placing.elapsed()), time.dividedBy(3))));
        if (!repairing && Lesson.wanted(assignment.problem).stream().anyMatch(lesson -> lesson.missing() > 0)) {
            makeRoomForLearners(working.part(working.remaining().dividedBy(5)));
        }
        return new Outcome.Found<>(improve(Leaning.USUAL, leastOpen, working, listener));
    }

    /**
     * Fixes learners before their own tasks, unless that leaves more open. They then only get the room that is left.
     */
    private void makeRoomForLearners(Search search) {
        TaskProblem problem = assignment.problem;
        Unit taught = Learners.placed(problem.unit, new TaskAssignment(problem, true), assignment.holder);
        TaskAssignment around = new TaskAssignment(new TaskProblem(taught, problem.period), true);
        around.set(assignment.holder);
        new EjectionSearch(around, random)
                .fill(around.open(), person -> true, (int) assignment.open().count(), search.remaining(), search);
        assignment = around.placed() >= assignment.placed() ? around : assignment;
    }

    private TaskProposal improve(Leaning leaning, int leastOpen, Search search, Consumer<TaskProposal> listener) {
        TaskProblem problem = assignment.problem;
        Consumer<int[]> telling =
                holders -> listener.accept(TaskProposal.of(before, problem.given(holders), problem.period, leastOpen));
        telling.accept(assignment.holder);
        new LoadAnnealing(assignment, random, repairing, leaning)
                .run(search.part(search.remaining().multipliedBy(49).dividedBy(50)), telling);
        assignment.tighten();
        // Annealing may have made room for a task that is still open.
        new EjectionSearch(assignment, random).fill(assignment.open(), person -> true, 0, Duration.ZERO, search);
        return TaskProposal.of(
                before,
                Learners.placed(problem.given(assignment.holder), assignment, assignment.holder),
                problem.period,
                leastOpen);
    }
}
