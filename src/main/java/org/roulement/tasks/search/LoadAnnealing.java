package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Simulated annealing towards the smallest spread of task time, then the fewest nights, long days and tasks out of
 * their trade. Every move exchanges tasks between two people, so it leaves no more tasks open.
 */
final class LoadAnnealing {
    private static final double HOTTEST = 3000;
    private static final double COLDEST = 2;
    /** The cost of reassigning a task when mending: high enough to outweigh any gain in evenness. */
    private static final double CHANGE = 1e9;

    private static final long LONG_DAY = 1L << 16;
    private static final long NIGHT = 1L << 32;

    private final TaskAssignment assignment;
    private final TaskProblem problem;
    private final SplittableRandom random;
    private final boolean mending;
    private final int[] movable;
    private final int[] counted;
    /** Task time less target. */
    private final int[] over;

    private final boolean[][] outOfTrade;
    private final int[] moved;
    private final int[] movedFrom;
    private int size;
    private int changes;
    /** Nights, then long days, then tasks out of their trade, as the digits of one number. */
    private long discomfort;

    private long[] bestScore = {Long.MAX_VALUE};
    private int[] best;

    LoadAnnealing(TaskAssignment assignment, SplittableRandom random, boolean mending) {
        this.assignment = assignment;
        this.random = random;
        this.mending = mending;
        problem = assignment.problem;
        movable = IntStream.range(0, assignment.tasks)
                .filter(task -> assignment.holder[task] >= 0 && assignment.takers[task].length > 1)
                .toArray();
        counted = IntStream.range(0, problem.people())
                .filter(person -> assignment.takeableBy(person).findAny().isPresent()
                        || Arrays.stream(assignment.holder).anyMatch(holder -> holder == person))
                .toArray();
        over = Arrays.stream(problem.targets()).map(target -> -target).toArray();
        outOfTrade = new boolean[problem.people()][assignment.tasks];
        for (int task = 0; task < assignment.tasks; task++) {
            for (int person : assignment.takers[task]) {
                outOfTrade[person][task] = problem.isOutOfTrade(person, task);
            }
            if (assignment.holder[task] >= 0) {
                over[assignment.holder[task]] += problem.length(task);
            }
        }
        moved = new int[assignment.tasks];
        movedFrom = new int[assignment.tasks];
        best = assignment.holder.clone();
    }

    /** Anneals until the time is up, and leaves the assignment at the best found. */
    void run(Search search, Consumer<int[]> listener) {
        keep();
        int[] told = best;
        for (long round = 1; movable.length > 0 && !search.isOver(); round++) {
            double temperature = HOTTEST * Math.pow(COLDEST / HOTTEST, search.progress());
            for (int step = 0; step < 2000; step++) {
                step(temperature);
            }
            if (round % 500 == 0 && !Arrays.equals(told, best)) {
                told = best;
                listener.accept(best);
            }
        }
        assignment.set(best);
    }

    private void step(double temperature) {
        int task = movable[random.nextInt(movable.length)];
        int from = assignment.holder[task];
        int to = assignment.takers[task][random.nextInt(assignment.takers[task].length)];
        size = 0;
        if (from == to || !propose(task, from, to)) {
            return;
        }
        int handed = 0;
        int changed = 0;
        long outOfTradeChange = 0;
        for (int i = 0; i < size; i++) {
            int each = moved[i];
            int taker = movedFrom[i] == from ? to : from;
            handed += taker == to ? problem.length(each) : -problem.length(each);
            changed += mending ? change(each, taker) - change(each, movedFrom[i]) : 0;
            outOfTradeChange += (outOfTrade[taker][each] ? 1 : 0) - (outOfTrade[movedFrom[i]][each] ? 1 : 0);
        }
        // Discomfort is not divided by the temperature, so it biases moves as much when cold as when hot.
        double room = -Math.log(random.nextDouble())
                - (CHANGE * changed + 2.0 * handed * (handed + over[to] - over[from])) / temperature
                - outOfTradeChange;
        if (room < -4) {
            return;
        }
        long before = discomfort(from) + discomfort(to);
        hand(from, to);
        long worse = isSound(from) && isSound(to) ? discomfort(from) + discomfort(to) - before : Long.MAX_VALUE;
        if (worse == Long.MAX_VALUE || weight(before + worse) - weight(before) > room) {
            hand(from, to);
            return;
        }
        over[from] -= handed;
        over[to] += handed;
        changes += changed;
        discomfort += worse + outOfTradeChange;
        keep();
    }

    private int change(int task, int person) {
        return problem.holder(task) >= 0 && problem.holder(task) != person ? 1 : 0;
    }

    private static long weight(long discomfort) {
        return 4 * (discomfort / NIGHT) + 2 * (discomfort % NIGHT / LONG_DAY);
    }

    /**
     * Chooses the tasks of a move: one task in exchange for those it would overlap, sometimes with a few more, or else
     * both people's whole days. Returns false if the move is not possible.
     */
    private boolean propose(int task, int from, int to) {
        PersonSchedule giver = assignment.schedules[from];
        PersonSchedule taker = assignment.schedules[to];
        int day = taker.dayOf(task);
        int kind = random.nextInt(16);
        if (kind == 0) {
            return addAll(giver, giver.dayOf(task), to, item -> true)
                    && addAll(taker, day, from, item -> true)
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
            if (moved[i] == task) {
                return;
            }
        }
        moved[size] = task;
        movedFrom[size++] = assignment.holder[task];
    }

    /** Gives each task of the move to the other of the two people. A second call undoes it. */
    private void hand(int one, int other) {
        for (int i = 0; i < size; i++) {
            assignment.give(moved[i], assignment.holder[moved[i]] == one ? other : one);
        }
    }

    private boolean isSound(int person) {
        PersonSchedule schedule = assignment.schedules[person];
        for (int i = 0; i < size; i++) {
            if (schedule.fault(schedule.dayOf(moved[i])) != Fault.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Someone's nights and long days, among the days that the move touches. */
    private long discomfort(int person) {
        PersonSchedule schedule = assignment.schedules[person];
        long total = 0;
        long seen = 0;
        for (int i = 0; i < size; i++) {
            int day = schedule.dayOf(moved[i]);
            // A move spans fewer days than a long has bits.
            if ((seen & (1L << day)) == 0) {
                total += (schedule.isNight(day) ? NIGHT : 0) + (schedule.isLong(day) ? LONG_DAY : 0);
                seen |= 1L << day;
            }
        }
        return total;
    }

    private void keep() {
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int person : counted) {
            highest = Math.max(highest, over[person]);
            lowest = Math.min(lowest, over[person]);
        }
        long[] score = {changes, (long) highest - lowest, discomfort};
        if (Arrays.compare(score, bestScore) < 0) {
            bestScore = score;
            best = assignment.holder.clone();
        }
    }
}
