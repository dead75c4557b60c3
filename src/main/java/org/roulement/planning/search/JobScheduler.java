package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * Hands out jobs to the threads of a search. First each independent team whole, for more and more rounds, so that a
 * fair planning comes at once and a good one soon. Then a large neighbourhood search: one team over a few weeks of the
 * best planning, drawn at random.
 */
final class JobScheduler {
    /** A piece of work, and the most time that it may take. */
    record Job(Neighbourhood neighbourhood, AugmentedLagrangian.Parameters parameters, Duration time) {}

    static final int THREADS = 2;

    private static final List<Integer> ROUNDS = List.of(0, 12, 100, 800, 3_000);
    private static final double FIRST_PENALTY = 0.3;
    private static final double NOISE = 0.35;
    /** A job takes at most this share of the time that is left. */
    private static final double STEP_SHARE = 0.45;

    private static final int FEWEST_DAYS = 7;
    private static final int MOST_DAYS = 42;
    private static final int DRAWS = 6;

    private final List<Neighbourhood> teams;
    private final int cells;
    private final Search search;
    private final SplittableRandom random;
    private final Deque<Job> wholeTeamJobs = new ArrayDeque<>();
    private final List<Neighbourhood> underWay = new ArrayList<>();

    JobScheduler(List<Neighbourhood> teams, Search search) {
        this.teams = teams;
        this.search = search;
        cells = teams.stream().mapToInt(Neighbourhood::cells).sum();
        random = new SplittableRandom(search.seed());
        List<Neighbourhood> largestFirst = teams.stream()
                .sorted(Comparator.comparingInt(team -> -team.cells()))
                .toList();
        for (int rounds : ROUNDS) {
            for (Neighbourhood team : largestFirst) {
                for (int copy = 0; copy < (teams.size() == 1 ? THREADS : 1); copy++) {
                    wholeTeamJobs.add(new Job(
                            team, new AugmentedLagrangian.Parameters(rounds, FIRST_PENALTY, NOISE), Duration.ZERO));
                }
            }
        }
    }

    /** Whether every team's short jobs, those of the first three {@link #ROUNDS}, have been handed out. */
    synchronized boolean isUnderWay() {
        return wholeTeamJobs.isEmpty() || wholeTeamJobs.getFirst().parameters().rounds() > ROUNDS.get(2);
    }

    synchronized Job next() {
        Job job = wholeTeamJobs.poll();
        if (job == null) {
            job = neighbourhood();
        }
        underWay.add(job.neighbourhood());
        double share =
                STEP_SHARE * Math.min(1, (double) THREADS * job.neighbourhood().cells() / cells);
        return new Job(job.neighbourhood(), job.parameters(), Duration.ofMillis((long)
                (share * search.remaining().toMillis())));
    }

    /**
     * A job that used all its time cancels the later ones on the same cells: they would have no time for their extra
     * rounds.
     */
    synchronized void done(Job job, Duration taken) {
        underWay.remove(job.neighbourhood());
        if (job.parameters().rounds() > 0 && taken.compareTo(job.time()) >= 0) {
            wholeTeamJobs.removeIf(later -> later.neighbourhood().equals(job.neighbourhood()));
        }
    }

    private Job neighbourhood() {
        Neighbourhood neighbourhood = draw();
        for (int draw = 1; draw < DRAWS && underWay.stream().anyMatch(neighbourhood::meets); draw++) {
            neighbourhood = draw();
        }
        // No one set of parameters suits every planning, so each job draws its own.
        return new Job(
                neighbourhood,
                new AugmentedLagrangian.Parameters((int) between(40, 400), between(0.2, 2), between(0.05, 0.8)),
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
}
