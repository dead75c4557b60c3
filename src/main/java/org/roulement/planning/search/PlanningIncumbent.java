package org.roulement.planning.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The best planning so far, by the exact lexicographic order of the goals. It only ever gets better, and any thread may
 * offer it rows.
 */
final class PlanningIncumbent {
    private final PlanningProblem problem;
    private byte[][] rows;
    private Score[] byPerson;

    private Score score;
    private long[] ranked;
    private int version;
    private int refusals;
    private long gained = System.nanoTime();
    private long mainGained = gained;

    PlanningIncumbent(PlanningProblem problem) {
        this.problem = problem;
        rows = problem.cells.original;
        byPerson = IntStream.range(0, rows.length)
                .mapToObj(person -> problem.ofPerson(person, rows[person]))
                .toArray(Score[]::new);
        score = total(rows, byPerson);
        ranked = score.ranked(problem.ranks);
    }

    private Score total(byte[][] candidate, Score[] people) {
        Score total = problem.ofTeam(candidate);
        Arrays.stream(people).forEach(total::add);
        return total;
    }

    synchronized byte[][] rows() {
        return rows;
    }

    synchronized long[] ranked() {
        return ranked;
    }

    synchronized Duration sinceGain() {
        return Duration.ofNanos(System.nanoTime() - gained);
    }

    /** Since it last got better in the binding rules or the main goals. */
    synchronized Duration sinceMainGain() {
        return Duration.ofNanos(System.nanoTime() - mainGained);
    }

    /** How many times it has changed. */
    synchronized int version() {
        return version;
    }

    /**
     * Takes the cells of a neighbourhood from some rows if that makes it better. Another thread may have changed other
     * cells meanwhile. Returns the rank at which it got better, or -1.
     */
    synchronized int offer(byte[][] offered, Neighbourhood neighbourhood) {
        byte[][] candidate = rows.clone();
        Score[] people = byPerson.clone();
        for (int person : neighbourhood.people()) {
            if (!Arrays.equals(
                    rows[person],
                    neighbourhood.first(),
                    neighbourhood.last() + 1,
                    offered[person],
                    neighbourhood.first(),
                    neighbourhood.last() + 1)) {
                byte[] row = rows[person].clone();
                System.arraycopy(
                        offered[person], neighbourhood.first(), row, neighbourhood.first(), neighbourhood.days());
                Score own = problem.ofPerson(person, row);
                // One row that the rules refuse is no reason to lose the others.
                if (own.get(Score.WORSE) == 0) {
                    candidate[person] = row;
                    people[person] = own;
                }
            }
        }
        Score total = total(candidate, people);
        long[] costs = total.ranked(problem.ranks);
        if (Arrays.compare(costs, ranked) >= 0) {
            refusals++;
            return -1;
        }
        int rank = Arrays.mismatch(costs, ranked);
        rows = candidate;
        byPerson = people;
        score = total;
        ranked = costs;
        version++;
        refusals = 0;
        gained = System.nanoTime();
        mainGained = rank < Score.BEFORE_GOALS + problem.ranks.main() ? gained : mainGained;
        return rank;
    }

    synchronized Score score() {
        return score;
    }

    /** How many offers in a row have brought nothing. */
    synchronized int refusals() {
        return refusals;
    }
}
