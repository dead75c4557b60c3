package org.roulement.training.search;

import java.util.List;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * Improves a plan without ever adding a gap. The search is hot only around bad stays, so that it can pass through worse
 * ones there, and cool elsewhere, where it brings competence forward.
 */
final class Annealing {
    private static final int STEPS = 200;

    private static final double COOL = 500;
    private static final int REACH = 20;

    private final Ground ground;
    private final Search search;
    private final SplittableRandom random;
    private int[][] best;
    private Rota.Score score;

    Annealing(Ground ground, int[][] start, Search search) {
        this.ground = ground;
        this.search = search;
        random = new SplittableRandom(search.seed());
        best = start;
        score = new Rota(ground, start).score();
    }

    int[][] best() {
        return best;
    }

    Rota.Score score() {
        return score;
    }

    void offer(int[][] plan) {
        offer(new Rota(ground, plan));
    }

    private void offer(Rota rota) {
        if (rota.score().compareTo(score) < 0) {
            score = rota.score();
            best = Rota.copy(rota.kept);
        }
    }

    /** One cooling, from the best plan so far. It starts hot enough to risk about so many bad stays in a move; with none, it only polishes. */
    void cool(long attempts, double risk) {
        Rota rota = new Rota(ground, best);
        Moves moves = new Moves(rota, random);
        for (int step = 0; step < STEPS && !search.isOver(); step++) {
            double left = 1 - (double) step / STEPS;
            List<Stays.Spot> spots = Stays.spots(ground, rota.kept);
            for (long i = 0; i < attempts / STEPS; i++) {
                if (risk == 0 || spots.isEmpty() || random.nextInt(3) == 0) {
                    moves.attempt(random.nextInt(ground.people), anyDay(), COOL * left * left);
                } else {
                    around(
                            moves,
                            spots.get(random.nextInt(spots.size())),
                            risk * Rota.BAD_STAY * Math.max(0.005, 1.25 * left - 0.25));
                }
            }
            offer(rota);
        }
    }

    /** Early days more often, since competence gained then counts for longest. */
    private int anyDay() {
        double share = random.nextDouble();
        return ground.first + (int) (share * share * (ground.days - ground.first));
    }

    private void around(Moves moves, Stays.Spot spot, double heat) {
        boolean itself = random.nextInt(3) > 0;
        int reach = itself ? 1 : REACH;
        int day = random.nextInt(spot.first() - reach, spot.last() + reach + 1);
        moves.attempt(
                itself ? spot.person() : random.nextInt(ground.people),
                Math.max(ground.first, Math.min(ground.days - 1, day)),
                heat);
    }
}
