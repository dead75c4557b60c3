package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Who has which task, as a search changes it. Between moves every schedule keeps its rules, unless what is fixed breaks
 * them.
 */
final class TaskAssignment {
    final TaskProblem problem;
    final PersonSchedule[] schedules;
    final int tasks;
    /** For each task, those whom nothing that is fixed rules out. */
    final int[][] takers;

    final int[] holder;
    private final boolean[] pinned;
    private final BitSet[] able;

    TaskAssignment(TaskProblem problem, boolean keepsPins) {
        this.problem = problem;
        schedules = problem.schedules();
        tasks = problem.tasks.size();
        holder = new int[tasks];
        pinned = new boolean[tasks];
        Arrays.fill(holder, -1);
        for (int task = 0; task < tasks; task++) {
            pinned[task] = keepsPins && problem.tasks.get(task).pinned();
            if (pinned[task]) {
                give(task, problem.holder(task));
            }
        }
        Arrays.stream(schedules).forEach(schedule -> schedule.rules().settle());
        takers = IntStream.range(0, tasks)
                .mapToObj(task -> IntStream.range(0, schedules.length)
                        .filter(person -> !pinned[task] && !schedules[person].excludes(task))
                        .toArray())
                .toArray(int[][]::new);
        able = Stream.generate(BitSet::new).limit(schedules.length).toArray(BitSet[]::new);
        IntStream.range(0, tasks)
                .forEach(task -> Arrays.stream(takers[task]).forEach(person -> able[person].set(task)));
    }

    boolean isFixed(int item) {
        return item >= tasks || pinned[item];
    }

    boolean canTake(int person, int task) {
        return able[person].get(task);
    }

    IntStream takeableBy(int person) {
        return able[person].stream();
    }

    /** Gives a task to a person, or to nobody with -1. No rule is checked. */
    void give(int task, int person) {
        if (holder[task] >= 0) {
            schedules[holder[task]].remove(task);
        }
        holder[task] = person;
        if (person >= 0) {
            schedules[person].add(task);
        }
    }

    /** Gives each task to the person at its index, then takes away the tasks that have to go for the rules to hold. */
    void set(int[] people) {
        for (int task = 0; task < tasks; task++) {
            if (!pinned[task]) {
                give(task, people[task] >= 0 && canTake(people[task], task) ? people[task] : -1);
            }
        }
        Arrays.stream(schedules).forEach(this::trim);
    }

    /**
     * Takes tasks away until no day breaks a rule that this can mend. It starts again after each, since a day that
     * loses a task may lose its lunch break, which adds worked time to a week already checked.
     */
    private void trim(PersonSchedule schedule) {
        int first = problem.timeline.first() - 1;
        int day = first;
        while (day <= problem.timeline.last() + 1) {
            int culprit = schedule.fault(day) == Fault.NONE ? -1 : culprit(schedule, day);
            if (culprit >= 0) {
                give(culprit, -1);
            }
            day = culprit >= 0 ? first : day + 1;
        }
    }

    /** From now on, no binding rule is broken in the hope that a further task will mend it. */
    void tighten() {
        Arrays.stream(schedules).forEach(schedule -> schedule.rules().setStrict(true));
        Arrays.stream(schedules).forEach(this::trim);
    }

    /** A task whose loss alone mends the day, if there is one. */
    private int culprit(PersonSchedule schedule, int day) {
        int[] movable = IntStream.range(0, schedule.count(day))
                .map(index -> schedule.item(day, index))
                .filter(item -> !isFixed(item))
                .toArray();
        for (int task : movable) {
            schedule.remove(task);
            boolean mended = schedule.fault(day) == Fault.NONE;
            schedule.add(task);
            if (mended) {
                return task;
            }
        }
        return movable.length == 0 ? -1 : movable[movable.length - 1];
    }

    long placed() {
        return Arrays.stream(holder).filter(person -> person >= 0).count();
    }

    /** The tasks that nobody has, and somebody could. */
    IntStream open() {
        return IntStream.range(0, tasks).filter(task -> holder[task] < 0 && takers[task].length > 0);
    }
}
