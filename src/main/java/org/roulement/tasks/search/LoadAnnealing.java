package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.TaskTerm;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * Simulated annealing towards the smallest spread of task time and the least {@link Strain}. Every move exchanges tasks
 * between two people, so it leaves no more tasks open.
 */
final class LoadAnnealing {
    private static final double HOTTEST = 3000;
    private static final double COLDEST = 2;

    /** Where days only cost their discomfort, one move seldom gains more than this from them. */
    private static final int USUAL_GAIN = 4;

    private final TaskAssignment assignment;
    private final TaskProblem problem;
    private final SplittableRandom random;
    private final boolean repairing;
    private final Leaning leaning;
    private final Exchange move;
    private final double mostGain;
    private final int[] counted;

    /** Task time less target. */
    private final int[] over;

    private final int[] tightWeight;

    /** By task, then by person. */
    private final boolean[][] outOfTrade;

    private final int[][] unwelcome;

    /** How the plan differs from the first one. */
    private final Strain total = new Strain();

    private final Strain before = new Strain();
    private final Strain after = new Strain();
    private long[] bestScore = {Long.MAX_VALUE};
    private int[] best;

    LoadAnnealing(TaskAssignment assignment, SplittableRandom random, boolean repairing, Leaning leaning) {
        this.assignment = assignment;
        this.random = random;
        this.repairing = repairing;
        this.leaning = leaning;
        problem = assignment.problem;
        counted = IntStream.range(0, problem.people())
                .filter(person -> assignment.takeableBy(person).findAny().isPresent()
                        || Arrays.stream(assignment.holder).anyMatch(holder -> holder == person))
                .toArray();
        over = Arrays.stream(problem.targets()).map(target -> -target).toArray();
        outOfTrade = new boolean[assignment.tasks][problem.people()];
        unwelcome = IntStream.range(0, assignment.tasks)
                .mapToObj(problem::unwelcome)
                .toArray(int[][]::new);
        for (int task = 0; task < assignment.tasks; task++) {
            for (int person : assignment.takers[task]) {
                outOfTrade[task][person] = problem.isOutOfTrade(person, task);
            }
            if (assignment.holder[task] >= 0) {
                over[assignment.holder[task]] += problem.length(task);
            }
        }
        tightWeight = Arrays.stream(assignment.schedules)
                .mapToInt(schedule ->
                        leaning == Leaning.SLACK || schedule.terms().isOn(TaskTerm.LATE) ? leaning.tight : 0)
                .toArray();
        boolean pricesDays = leaning.day > 0
                || Arrays.stream(assignment.schedules)
                        .anyMatch(schedule ->
                                schedule.shortestDay > 0 || schedule.rules().hasGoals());
        move = new Exchange(assignment, random, pricesDays);
        mostGain = pricesDays || Arrays.stream(tightWeight).sum() > 0 ? Double.POSITIVE_INFINITY : USUAL_GAIN;
        best = assignment.holder.clone();
    }

    /** Anneals until the time is up, and leaves the assignment at the best found. */
    void run(Search search, Consumer<int[]> listener) {
        keep();
        int[] told = best;
        // The heavier its other goals, the hotter it has to start.
        double hottest = mostGain > USUAL_GAIN ? 10 * HOTTEST : HOTTEST;
        for (long round = 1; move.isPossible() && !search.isOver(); round++) {
            double temperature = hottest * Math.pow(COLDEST / hottest, search.progress());
            for (int step = 0; step < 2000; step++) {
                if (move.draw()) {
                    attempt(temperature);
                }
            }
            if (round % 500 == 0 && !Arrays.equals(told, best)) {
                told = best;
                listener.accept(best);
            }
        }
        assignment.set(best);
    }

    private void attempt(double temperature) {
        before.clear();
        after.clear();
        int handed = 0;
        for (int i = 0; i < move.size; i++) {
            int task = move.tasks[i];
            handed += move.other(task) == move.to ? problem.length(task) : -problem.length(task);
            addTask(before, task, assignment.holder[task]);
            addTask(after, task, move.other(task));
        }
        double room = -Math.log(random.nextDouble())
                - 2.0 * handed * (handed + over[move.to] - over[move.from]) / temperature;
        if (rise(temperature) > room + mostGain) {
            return;
        }
        addDays(before);
        move.make();
        boolean sound = move.isSound();
        if (sound) {
            addDays(after);
        }
        if (!sound || rise(temperature) > room) {
            move.make();
            return;
        }
        over[move.from] -= handed;
        over[move.to] += handed;
        total.add(after, 1);
        total.add(before, -1);
        keep();
    }

    /** Discomfort is not divided by the temperature, so it biases moves as much when cold as when hot. */
    private double rise(double temperature) {
        return (after.energy() - before.energy()) / temperature + after.bias() - before.bias();
    }

    private void addTask(Strain strain, int task, int person) {
        strain.changes += repairing && problem.holder(task) >= 0 && problem.holder(task) != person ? 1 : 0;
        strain.trade += leaning.unwelcome * unwelcome[task][person];
        strain.discomfort += outOfTrade[task][person] ? 1 : 0;
    }

    private void addDays(Strain strain) {
        addDays(strain, move.from);
        addDays(strain, move.to);
    }

    /** Someone's days that the move touches, and their rules. */
    private void addDays(Strain strain, int person) {
        PersonSchedule schedule = assignment.schedules[person];
        long seen = 0;
        for (int i = 0; i < move.size; i++) {
            int day = schedule.dayOf(move.tasks[i]);
            // A move spans fewer days than a long has bits.
            if ((seen & (1L << day)) == 0) {
                seen |= 1L << day;
                strain.addDay(schedule, day);
                strain.trade += (schedule.isCalledIn(day) ? leaning.day : 0)
                        + (tightWeight[person] == 0 ? 0 : tightWeight[person] * schedule.tight(day));
            }
        }
        if (schedule.rules().hasGoals()) {
            strain.unmet += schedule.rules().unmet();
            strain.trade += leaning.unwelcome * schedule.rules().refused();
        }
    }

    private void keep() {
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int person : counted) {
            highest = Math.max(highest, over[person]);
            lowest = Math.min(lowest, over[person]);
        }
        long[] score = total.ranks((long) highest - lowest);
        if (Arrays.compare(score, bestScore) < 0) {
            bestScore = score;
            best = assignment.holder.clone();
        }
    }
}
