package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.roulement.core.base.Lists;
import org.roulement.engine.Search;

/**
 * Hands out jobs to the threads of a search. First each independent team whole, for more and more rounds, so that a
 * fair planning comes at once and a good one soon. One long run beats several short ones, so the last that fits takes
 * most of the time that is left. Then a large neighbourhood search: one team over a few weeks of the best planning,
 * drawn at random.
 */
final class JobScheduler {
    /** A piece of work, and the most time that it may take. */
    record Job(Neighbourhood neighbourhood, PenaltySchedule schedule, Duration time) {}

    static final int THREADS = 2;

    private static final List<Integer> ROUNDS = List.of(0, 12, 100, 800, 3_000, 12_000);
    private static final int SHORT_JOBS = 100;
    private static final double LOWEST_PENALTY = 0.25;
    private static final double NOISE = 0.15;
    private static final double FALLING = 0.1;

    /** A long row has few rounds, and its prices need more of them to get high. */
    static final PenaltySchedule FOR_LONG_ROWS = new PenaltySchedule(0, 0.5, 0.1, 0.35, 0.75);

    /** The shares of the time left that a job may take, that make it a team's last, and that the last takes. */
    private static final double STEP_SHARE = 0.45;

    private static final double LAST_FROM = 0.22;
    private static final double LAST_SHARE = 0.8;
    private static final int STRETCH = 6;
    private static final int FEWEST_ROUNDS = 200;

    private static final int FEWEST_DAYS = 7;
    private static final int MOST_DAYS = 42;
    private static final int DRAWS = 6;

    private final List<Neighbourhood> teams;
    private final int cells;
    private final int beforeBound;
    private int handedOut;
    private boolean bounded;
    private final Search search;
    private final SplittableRandom random;
    private final Deque<Job> wholeTeamJobs = new ArrayDeque<>();
    private final List<Neighbourhood> underWay = new ArrayList<>();
    private final Set<Neighbourhood> passed = new HashSet<>();
    private final Map<Neighbourhood, Duration> roundTimes = new HashMap<>();

    JobScheduler(List<Neighbourhood> teams, Search search) {
        this.teams = teams;
        this.search = search;
        cells = teams.stream().mapToInt(Neighbourhood::cells).sum();
        random = new SplittableRandom(search.seed());
        List<Neighbourhood> largestFirst = teams.stream()
                .sorted(Comparator.comparingInt(team -> -team.cells()))
                .toList();
        // A team that is most of the work keeps both threads busy.
        List<Neighbourhood> turns = 3 * largestFirst.get(0).cells() > 2 * cells
                ? Lists.plus(largestFirst, largestFirst.get(0))
                : largestFirst;
        for (int rounds : ROUNDS) {
            for (Neighbourhood team : turns) {
                // A plain descent, a few weeks at a time, cannot meet the totals of a long row.
                if (rounds > 0 || !AugmentedLagrangian.isLong(team)) {
                    wholeTeamJobs.add(new Job(team, whole(team, rounds), Duration.ZERO));
                }
            }
        } // The long jobs of a small team come before the last of a large one, which would leave them no time.
        List<Job> longJobs = wholeTeamJobs.stream()
                .filter(job -> job.schedule().rounds() > SHORT_JOBS)
                .sorted(Comparator.comparingLong(job ->
                        (long) job.schedule().rounds() * job.neighbourhood().cells()))
                .toList();
        wholeTeamJobs.removeAll(longJobs);
        wholeTeamJobs.addAll(longJobs);
        beforeBound = (int) wholeTeamJobs.stream()
                        .filter(job -> job.schedule().rounds() <= SHORT_JOBS)
                        .count()
                - (turns.size() - teams.size());
    }

    /** True once, when the short jobs have given a planning that is worth a bound. */
    synchronized boolean isTimeForBound() {
        boolean due = !bounded && handedOut >= beforeBound;
        bounded |= due;
        return due;
    }

    /** Whether every team's short jobs have been handed out. */
    synchronized boolean isUnderWay() {
        return wholeTeamJobs.isEmpty() || wholeTeamJobs.getFirst().schedule().rounds() > SHORT_JOBS;
    }

    synchronized Job next() {
        handedOut++; // Rounds so slow that a run would have only a few are better spent on a few weeks at a time.
        wholeTeamJobs.removeIf(job -> !AugmentedLagrangian.isLong(job.neighbourhood())
                && roundTimes
                                .getOrDefault(job.neighbourhood(), Duration.ZERO)
                                .multipliedBy(FEWEST_ROUNDS)
                                .compareTo(search.remaining())
                        > 0);
        Job whole = wholeTeamJobs.poll();
        Job job = whole == null ? neighbourhood() : whole;
        Neighbourhood part = job.neighbourhood();
        underWay.add(part);
        double left = Math.min(1, (double) THREADS * part.cells() / cells)
                * search.remaining().toMillis();
        int rounds = job.schedule().rounds();
        if (whole != null
                && roundTimes
                                .getOrDefault(part, Duration.ZERO)
                                .multipliedBy(rounds)
                                .toMillis()
                        > LAST_FROM * left) {
            wholeTeamJobs.removeIf(later ->
                    later.neighbourhood().equals(part) && later.schedule().rounds() > rounds);
            return new Job(
                    part,
                    job.schedule().lasting(AugmentedLagrangian.isLong(part) ? Integer.MAX_VALUE : STRETCH * rounds),
                    Duration.ofMillis((long) (LAST_SHARE * left)));
        }
        return new Job(part, job.schedule(), Duration.ofMillis((long) (STEP_SHARE * left)));
    }

    synchronized void done(Job job, int rounds, Duration taken) {
        underWay.remove(job.neighbourhood());
        if (rounds > 0 && teams.contains(job.neighbourhood())) {
            roundTimes.put(job.neighbourhood(), taken.dividedBy(rounds + 2L));
        }
    }

    private Job neighbourhood() {
        Neighbourhood neighbourhood = draw();
        for (int draw = 1; draw < DRAWS && underWay.stream().anyMatch(neighbourhood::meets); draw++) {
            neighbourhood = draw();
        }
        // No one schedule suits every planning, so each job draws its own.
        return new Job(
                neighbourhood,
                new PenaltySchedule((int) between(40, 400), between(0.2, 2), between(0.05, 0.6), 0, 0),
                Duration.ZERO);
    }

    private Neighbourhood draw() {
        int cell = random.nextInt(cells);
        Iterator<Neighbourhood> each = teams.iterator();
        Neighbourhood team = each.next();
        while (cell >= team.cells()) {
            cell -= team.cells();
            team = each.next();
        }
        int days = Math.min(team.days(), (int) between(FEWEST_DAYS, MOST_DAYS));
        // Drawn as if it could overhang, so that both ends get their turn.
        int first = team.first() + Math.max(0, Math.min(team.days() - days, random.nextInt(team.days()) - days / 2));
        return new Neighbourhood(team.people(), first, first + days - 1);
    }

    /** A log-uniform random number. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
    /** Says that what came of a job has been offered. */
    synchronized void offered(Neighbourhood part) {
        if (!search.isOver() && teams.contains(part)) {
            passed.add(part);
        }
    }

    /** Whether every team has been through one whole job. */
    synchronized boolean hasPassedOnce() {
        return passed.size() == teams.size();
    }

    private static PenaltySchedule whole(Neighbourhood team, int rounds) {
        return AugmentedLagrangian.isLong(team)
                ? FOR_LONG_ROWS.lasting(rounds)
                : new PenaltySchedule(rounds, LOWEST_PENALTY, NOISE, FALLING, 0);
    }
}
