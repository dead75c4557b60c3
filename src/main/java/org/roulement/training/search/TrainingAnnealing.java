package org.roulement.training.search;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * Simulated annealing of a training plan, which never worsens {@link PostCover#binding}. Moves around a stay that is
 * too short or too long are judged at a high temperature, so that they can pass through worse stays. Other moves are
 * judged at a low one.
 *
 * <p>Mending stays tends to put competence off, so the days short of competent people have a ceiling. It is held by an
 * adaptive penalty, which grows while the plan is above it and fades while it is below.
 */
final class TrainingAnnealing {
    private static final int STEPS = 200;
    private static final double COOL = 500;
    private static final int REACH = 20;

    /** One attempt in so many is made anywhere, and not around a bad stay. */
    private static final int ANYWHERE = 8;

    /** The temperature of a move that hastens competence, at most, in surcharges. */
    private static final int SURCHARGES_RISKED = 20;

    private static final double LEAST_SURCHARGE = 200;
    private static final double MOST_SURCHARGE = 10_000;
    private static final double SURCHARGE_GROWTH = 1.06;

    /** The share of attempts that hasten someone's competence, above the ceiling and below it. */
    private static final double HASTENING_ABOVE = 0.2;

    private static final double HASTENING_BELOW = 0.03;

    private final TrainingProblem problem;
    private final Search search;
    private final SplittableRandom random;
    private final long ceiling;
    private final Comparator<IncrementalPlan.Score> order;

    /** Where the search stands, which is not always the best plan that it has met. */
    private IncrementalPlan state;

    private int[][] best;
    private IncrementalPlan.Score score;

    /** A plan above the ceiling beats one within it only by holding more posts. */
    TrainingAnnealing(IncrementalPlan first, long ceiling, Search search) {
        this.ceiling = ceiling;
        this.search = search;
        problem = first.problem;
        random = new SplittableRandom(search.seed());
        order = Comparator.comparingLong(IncrementalPlan.Score::binding)
                .thenComparingLong(each -> Math.max(0, each.wanting() - ceiling))
                .thenComparingDouble(IncrementalPlan.Score::cost);
        state = first;
        best = IncrementalPlan.copy(first.kept);
        score = first.score();
    }

    int[][] best() {
        return best;
    }

    int[][] current() {
        return state.kept;
    }

    /** That of the current plan. */
    IncrementalPlan.Score score() {
        return state.score();
    }

    boolean isAboveCeiling() {
        return state.score().wanting() > ceiling;
    }

    /** Goes on from another plan, unless it holds fewer posts. */
    void restartFrom(int[][] plan) {
        IncrementalPlan other = new IncrementalPlan(problem, plan);
        if (other.cover.binding() <= state.cover.binding()) {
            other.surcharge = state.surcharge;
            state = other;
            noteIfBest();
        }
    }

    private void noteIfBest() {
        if (order.compare(state.score(), score) < 0) {
            score = state.score();
            best = IncrementalPlan.copy(state.kept);
        }
    }

    /**
     * Runs one cooling schedule. {@code risk} is the first temperature around bad stays, in units of the cost of one;
     * with 0, only the low temperature is used.
     */
    void cool(long attempts, double risk) {
        TrainingMoves moves = new TrainingMoves(state, random);
        double hottest = risk * Prices.of(problem.weights).badStay();
        for (int step = 0; step < STEPS && !search.isOver(); step++) {
            double left = 1 - (double) step / STEPS;
            double hot = hottest * Math.max(0.005, 1.15 * left - 0.15);
            double hastening = isAboveCeiling() ? HASTENING_ABOVE : HASTENING_BELOW;
            List<StayCounter.Spot> spots = risk == 0 ? List.of() : StayCounter.spots(problem, state.kept);
            for (long i = 0; i < attempts / STEPS; i++) {
                if (random.nextDouble() < hastening) {
                    moves.hasten(Math.min(hot, SURCHARGES_RISKED * state.surcharge + COOL * left));
                } else if (spots.isEmpty() || random.nextInt(ANYWHERE) == 0) {
                    moves.attempt(random.nextInt(problem.people), anyDay(), COOL * left * left);
                } else {
                    around(moves, spots.get(random.nextInt(spots.size())), hot);
                }
            }
            noteIfBest();
            state.surcharge = isAboveCeiling()
                    ? Math.min(MOST_SURCHARGE, Math.max(LEAST_SURCHARGE, state.surcharge * SURCHARGE_GROWTH))
                    : state.surcharge / SURCHARGE_GROWTH;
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
