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
 * Hands out work to the threads of a search. First each team whole, for more and more rounds, so that a fair planning comes at once
 * and a good one soon. Then patches of the best planning, a few weeks at a time.
 */
final class Agenda {
    /** A piece of work, and the most time that it may take. */
    record Job(Patch patch, Bargaining.Pace pace, Duration time) {}

    static final int THREADS = 2;

    private static final List<Integer> LADDER = List.of(0, 12, 100, 800, 3_000);
    private static final double SOFT = 0.3;
    private static final double NOISE = 0.35;
    /** Of the time that is left, a step of the ladder takes at most this share. */
    private static final double STEP_SHARE = 0.45;

    private static final int SHORTEST_PATCH = 7;
    private static final int LONGEST_PATCH = 42;
    private static final int DRAWS = 6;

    private final List<Patch> teams;
    private final int cells;
    private final Search search;
    private final SplittableRandom random;
    private final Deque<Job> ladder = new ArrayDeque<>();
    private final List<Patch> underWay = new ArrayList<>();

    Agenda(List<Patch> teams, Search search) {
        this.teams = teams;
        this.search = search;
        cells = teams.stream().mapToInt(Patch::cells).sum();
        random = new SplittableRandom(search.seed());
        List<Patch> largestFirst = teams.stream()
                .sorted(Comparator.comparingInt(team -> -team.cells()))
                .toList();
        for (int rounds : LADDER) {
            for (Patch team : largestFirst) {
                for (int copy = 0; copy < (teams.size() == 1 ? THREADS : 1); copy++) {
                    ladder.add(new Job(team, new Bargaining.Pace(rounds, SOFT, NOISE), Duration.ZERO));
                }
            }
        }
    }

    /** Whether every team has been through its first few steps. */
    synchronized boolean isUnderWay() {
        return ladder.isEmpty() || ladder.getFirst().pace().rounds() > LADDER.get(2);
    }

    synchronized Job next() {
        Job job = ladder.poll();
        if (job == null) {
            job = patch();
        }
        underWay.add(job.patch());
        double share = STEP_SHARE * Math.min(1, (double) THREADS * job.patch().cells() / cells);
        return new Job(job.patch(), job.pace(), Duration.ofMillis((long)
                (share * search.remaining().toMillis())));
    }

    /** A step that had to hurry is a team's last: a longer one would do no more. */
    synchronized void done(Job job, Duration taken) {
        underWay.remove(job.patch());
        if (job.pace().rounds() > 0 && taken.compareTo(job.time()) >= 0) {
            ladder.removeIf(later -> later.patch().equals(job.patch()));
        }
    }

    private Job patch() {
        Patch patch = draw();
        for (int draw = 1; draw < DRAWS && underWay.stream().anyMatch(patch::meets); draw++) {
            patch = draw();
        }
        // No one pace suits every planning, so each patch draws its own.
        return new Job(
                patch, new Bargaining.Pace((int) between(40, 400), between(0.2, 2), between(0.05, 0.8)), Duration.ZERO);
    }

    private Patch draw() {
        int cell = random.nextInt(cells);
        Iterator<Patch> each = teams.iterator();
        Patch team = each.next();
        while (cell >= team.cells()) {
            cell -= team.cells();
            team = each.next();
        }
        int days = Math.min(team.days(), (int) between(SHORTEST_PATCH, LONGEST_PATCH));
        // Drawn as if it could overhang, so that both ends get their turn.
        int first = team.first() + Math.max(0, Math.min(team.days() - days, random.nextInt(team.days()) - days / 2));
        return new Patch(team.people(), first, first + days - 1);
    }

    /** Each doubling is as likely as the next. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
