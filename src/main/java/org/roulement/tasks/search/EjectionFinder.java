package org.roulement.tasks.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonRules;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Works out which of someone's tasks must go for them to take another. It greedily removes one that bears on the first
 * broken rule, until none is broken.
 */
final class EjectionFinder {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    private final TaskAssignment assignment;
    private final IntUnaryOperator price;
    private final int[] ejected;
    private int size;
    private long cost;

    EjectionFinder(TaskAssignment assignment, IntUnaryOperator price) {
        this.assignment = assignment;
        this.price = price;
        ejected = new int[assignment.tasks];
    }

    /**
     * The price of the tasks that must go; {@link #IMPOSSIBLE} if it is above {@code ceiling} or the task cannot be
     * made to fit. The schedule is left as it was.
     */
    long cost(int task, int person, long ceiling) {
        PersonSchedule schedule = assignment.schedules[person];
        int day = schedule.dayOf(task);
        size = 0;
        cost = 0;
        schedule.add(task);
        Fault fault = schedule.fault(day);
        while (fault != Fault.NONE && cost <= ceiling && eject(schedule, victim(schedule, day, task, fault))) {
            fault = schedule.fault(day);
        }
        boolean sound = fault == Fault.NONE && cost <= ceiling;
        for (int i = 0; i < size && sound; i++) {
            sound = schedule.fault(schedule.dayOf(ejected[i])) == Fault.NONE;
        }
        schedule.remove(task);
        for (int i = 0; i < size; i++) {
            schedule.add(ejected[i]);
        }
        return sound ? cost : IMPOSSIBLE;
    }

    /** The tasks that the last call of {@link #cost} chose to remove. */
    int[] ejected() {
        return Arrays.copyOf(ejected, size);
    }

    private boolean eject(PersonSchedule schedule, int item) {
        if (item < 0 || assignment.isFixed(item)) {
            return false;
        }
        schedule.remove(item);
        ejected[size++] = item;
        cost += price.applyAsInt(item);
        return true;
    }

    private int victim(PersonSchedule schedule, int day, int task, Fault fault) {
        return switch (fault) {
            case BUSY -> clashing(schedule, day, task);
            case PRESENT, WORKED -> furthest(schedule, day, task);
            case LUNCH -> cheapest(schedule, day, task);
            case REST_BEFORE -> {
                int before = schedule.count(day - 1) > 0 ? day - 1 : day - 2;
                yield schedule.count(before) == 0 ? -1 : schedule.item(before, schedule.count(before) - 1);
            }
            case REST_AFTER -> {
                int after = schedule.count(day + 1) > 0 ? day + 1 : day + 2;
                yield schedule.count(after) == 0 ? -1 : schedule.item(after, 0);
            }
            case WEEK, DAYS -> ofLightestDay(schedule, schedule.monday(day), schedule.monday(day) + 6, task);
            case WEEKLY_REST -> ofLightestDay(schedule, day - 3, day + 3, task);
            case RULE -> against(requireNonNull(schedule.rules().broken(day)), schedule, task);
            case NONE, SKILL, AWAY, OFF_SHIFT -> -1;
        };
    }

    /** The cheapest first or last task of a day whose loss lessens a breach, or else a task of the lightest day. */
    private int against(PersonRules.Limit limit, PersonSchedule schedule, int task) {
        int from = Math.max(limit.first, assignment.problem.timeline.first());
        int to = Math.min(limit.last, assignment.problem.timeline.last());
        int excess = limit.excess();
        int best = -1;
        for (int day = from; day <= to; day++) {
            for (int i = 0; i < schedule.count(day); i += Math.max(1, schedule.count(day) - 1)) {
                int item = schedule.item(day, i);
                if (item != task
                        && !assignment.isFixed(item)
                        && (best < 0 || price.applyAsInt(item) < price.applyAsInt(best))) {
                    schedule.remove(item);
                    best = limit.excess() < excess ? item : best;
                    schedule.add(item);
                }
            }
        }
        return best >= 0 ? best : ofLightestDay(schedule, from, to, task);
    }

    private static int clashing(PersonSchedule schedule, int day, int task) {
        for (int near = day - 1; near <= day + 1; near++) {
            for (int i = 0; i < schedule.count(near); i++) {
                if (schedule.item(near, i) != task && schedule.clash(task, schedule.item(near, i))) {
                    return schedule.item(near, i);
                }
            }
        }
        return -1;
    }

    private int furthest(PersonSchedule schedule, int day, int task) {
        int first = schedule.item(day, 0);
        int last = schedule.item(day, schedule.count(day) - 1);
        TaskProblem problem = assignment.problem;
        boolean early = last == task
                || assignment.isFixed(last)
                || (!assignment.isFixed(first)
                        && problem.start[task] - problem.start[first] > problem.end[last] - problem.end[task]);
        int item = early ? first : last;
        return item == task ? -1 : item;
    }

    private int cheapest(PersonSchedule schedule, int day, int task) {
        int best = -1;
        for (int i = 0; i < schedule.count(day); i++) {
            int item = schedule.item(day, i);
            if (item != task
                    && !assignment.isFixed(item)
                    && (best < 0 || price.applyAsInt(item) < price.applyAsInt(best))) {
                best = item;
            }
        }
        return best;
    }

    private int ofLightestDay(PersonSchedule schedule, int from, int to, int task) {
        int best = -1;
        long least = IMPOSSIBLE;
        for (int day = from; day <= to; day++) {
            long total = schedule.isCalledIn(day) ? 0 : IMPOSSIBLE;
            for (int i = 0; i < schedule.count(day) && total < IMPOSSIBLE; i++) {
                int item = schedule.item(day, i);
                total = item == task || assignment.isFixed(item) ? IMPOSSIBLE : total + price.applyAsInt(item);
            }
            if (total < least) {
                least = total;
                best = schedule.item(day, 0);
            }
        }
        return best;
    }
}
