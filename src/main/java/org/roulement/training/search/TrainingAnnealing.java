package org.roulement.training.search;

import java.util.List;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * Simulated annealing of a training plan, which never worsens {@link PostCover#binding}. Moves around a stay that is
 * too short or too long are judged at a high temperature, so that they can pass through worse stays. Other moves are
 * judged at a low one, and bring competence forward.
 */
final class TrainingAnnealing {
    private static final int STEPS = 200;

    private static final double COOL = 500;
    private static final int REACH = 20;

    private final TrainingProblem problem;
    private final Search search;
    private final SplittableRandom random;
    private int[][] best;
    private IncrementalPlan.Score score;

    TrainingAnnealing(TrainingProblem problem, int[][] start, Search search) {
        this.problem = problem;
        this.search = search;
        random = new SplittableRandom(search.seed());
        best = start;
        score = new IncrementalPlan(problem, start).score();
    }

    int[][] best() {
        return best;
    }

    IncrementalPlan.Score score() {
        return score;
    }

    void offer(int[][] plan) {
        offer(new IncrementalPlan(problem, plan));
    }

    private void offer(IncrementalPlan state) {
        if (state.score().compareTo(score) < 0) {
            score = state.score();
            best = IncrementalPlan.copy(state.kept);
        }
    }

    /**
     * Runs one cooling schedule from the best plan so far. {@code risk} is the first temperature around bad stays, in
     * units of the cost of one; with 0, only the low temperature is used.
     */
    void cool(long attempts, double risk) {
        IncrementalPlan state = new IncrementalPlan(problem, best);
        TrainingMoves moves = new TrainingMoves(state, random);
        for (int step = 0; step < STEPS && !search.isOver(); step++) {
            double left = 1 - (double) step / STEPS;
            List<StayCounter.Spot> spots = StayCounter.spots(problem, state.kept);
            for (long i = 0; i < attempts / STEPS; i++) {
                if (risk == 0 || spots.isEmpty() || random.nextInt(3) == 0) {
                    moves.attempt(random.nextInt(problem.people), anyDay(), COOL * left * left);
                } else {
                    around(
                            moves,
                            spots.get(random.nextInt(spots.size())),
                            risk * IncrementalPlan.BAD_STAY * Math.max(0.005, 1.25 * left - 0.25));
                }
            }
            offer(state);
        }
    }

    /** A random day, more often an early one, since competence gained then counts for longest. */
    private int anyDay() {
        double share = random.nextDouble();
        return problem.first + (int) (share * share * (problem.days - problem.first));
    }

    private void around(TrainingMoves moves, StayCounter.Spot spot, double temperature) {
        boolean itself = random.nextInt(3) > 0;
        int reach = itself ? 1 : REACH;
        int day = random.nextInt(spot.first() - reach, spot.last() + reach + 1);
        moves.attempt(
                itself ? spot.person() : random.nextInt(problem.people),
                Math.max(problem.first, Math.min(problem.days - 1, day)),
                temperature);
    }
}
