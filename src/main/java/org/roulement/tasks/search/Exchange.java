package org.roulement.tasks.search;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonSchedule;

/** One move of the annealing: some tasks that change hands between two people. It is drawn again and again. */
final class Exchange {
    final int[] tasks;
    int size;
    int from;
    int to;

    private final TaskAssignment assignment;
    private final SplittableRandom random;
    private final int[] movable;

    /** Whether a day is worth giving away whole, to spare someone from coming in. */
    private final boolean mergesDays;

    Exchange(TaskAssignment assignment, SplittableRandom random, boolean mergesDays) {
        this.assignment = assignment;
        this.random = random;
        this.mergesDays = mergesDays;
        tasks = new int[assignment.tasks];
        movable = IntStream.range(0, assignment.tasks)
                .filter(task -> assignment.holder[task] >= 0 && assignment.takers[task].length > 1)
                .toArray();
    }

    boolean isPossible() {
        return movable.length > 0;
    }

    /**
     * Chooses one task in exchange for those it would overlap, sometimes with a few more, or else both people's whole
     * days. Returns false if the move cannot be made.
     */
    boolean draw() {
        int task = movable[random.nextInt(movable.length)];
        from = assignment.holder[task];
        to = assignment.takers[task][random.nextInt(assignment.takers[task].length)];
        size = 0;
        if (from == to) {
            return false;
        }
        PersonSchedule giver = assignment.schedules[from];
        PersonSchedule taker = assignment.schedules[to];
        int day = taker.dayOf(task);
        int kind = random.nextInt(mergesDays ? 19 : 16);
        if (kind == 0 || kind >= 16) {
            int back = kind == 0 ? day : day - 3 + random.nextInt(7);
            return addAll(giver, giver.dayOf(task), to, item -> true)
                    && (kind == 16 || addAll(taker, back, from, item -> true))
                    && size > 0;
        }
        add(task);
        if (!addAll(taker, day, from, item -> taker.clash(item, task))) {
            return false;
        }
        for (int more = kind < 5 ? 0 : kind < 11 ? 1 : kind < 14 ? 2 : 3; more > 0; more--) {
            boolean back = more == 1 || random.nextBoolean();
            int other = any(back ? taker : giver, day);
            if (other >= 0 && !assignment.isFixed(other) && assignment.canTake(back ? from : to, other)) {
                add(other);
            }
        }
        return true;
    }

    private int any(PersonSchedule schedule, int near) {
        for (int attempt = 0; attempt < 4; attempt++) {
            int day = near - 4 + random.nextInt(9);
            if (schedule.count(day) > 0) {
                return schedule.item(day, random.nextInt(schedule.count(day)));
            }
        }
        return -1;
    }

    private boolean addAll(PersonSchedule schedule, int day, int taker, IntPredicate wanted) {
        for (int i = 0; i < schedule.count(day); i++) {
            int item = schedule.item(day, i);
            if (!assignment.isFixed(item) && wanted.test(item)) {
                if (!assignment.canTake(taker, item)) {
                    return false;
                }
                add(item);
            }
        }
        return true;
    }

    private void add(int task) {
        for (int i = 0; i < size; i++) {
            if (tasks[i] == task) {
                return;
            }
        }
        tasks[size++] = task;
    }

    /** Whichever of the two people does not have a task. */
    int other(int task) {
        return assignment.holder[task] == from ? to : from;
    }

    /** A second call undoes it. */
    void make() {
        for (int i = 0; i < size; i++) {
            assignment.give(tasks[i], other(tasks[i]));
        }
    }

    boolean isSound() {
        return isSound(assignment.schedules[from]) && isSound(assignment.schedules[to]);
    }

    private boolean isSound(PersonSchedule schedule) {
        for (int i = 0; i < size; i++) {
            if (schedule.fault(schedule.dayOf(tasks[i])) != Fault.NONE) {
                return false;
            }
        }
        return true;
    }
}
