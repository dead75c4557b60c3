package org.roulement.planning.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * One thread's part in a search: it takes a job, works on its own copy of the best planning, and offers what comes of
 * it.
 */
final class Worker {

    private static final List<Integer> ROUGH_ROUNDS = List.of(30, 100, 120, 150);

    private final PlanningIncumbent best;
    private final DualBound bound;
    private final WorkingRows working;
    private final AugmentedLagrangian lagrangian;
    private final SwapSearch swaps;
    private final SplittableRandom random;

    Worker(PricedProblem priced, PlanningIncumbent best, DualBound bound, SplittableRandom random) {

        this.best = best;
        this.bound = bound;
        this.random = random;
        working = new WorkingRows(priced.cells(), priced.coverCosts());
        CouplingPenalties coupling = new CouplingPenalties(priced.problem(), priced.weights());
        lagrangian = new AugmentedLagrangian(priced, working, coupling, random);
        swaps = new SwapSearch(priced, working, coupling, random);
    }

    void work(JobScheduler scheduler, Search search) {
        while (!search.isOver()) {
            if (scheduler.isTimeForBound()) {
                bound.raise(best, search.part(search.remaining().dividedBy(2)));
            }
            JobScheduler.Job job = scheduler.next();
            Neighbourhood neighbourhood = job.neighbourhood();
            Duration started = search.elapsed();
            working.load(best.rows());
            int rounds = lagrangian.run(neighbourhood, job.schedule(), job.time(), search);
            scheduler.done(job, rounds, search.elapsed().minus(started));
            if (best.offer(working.rows, neighbourhood) < 0 && random.nextBoolean()) {
                working.load(best.rows());
            }
            if (rounds > 0 || best.version() > 0) {
                scheduler.offered(neighbourhood);
            }
            swaps.run(
                    neighbourhood,
                    search.part(Collections.min(List.of(
                                    search.elapsed().minus(started).dividedBy(4),
                                    search.remaining().dividedBy(8)))
                            .plusMillis(2)));
            best.offer(working.rows, neighbourhood);
        }
    }

    /**
     * Makes the teams lawful, and no more. Exact needs leave so little room that a run can fail, so there are several.
     */
    void rough(List<Neighbourhood> teams, JobScheduler scheduler, Search search) {
        for (int rounds : ROUGH_ROUNDS) {
            for (Neighbourhood team : teams) {
                if (rounds == ROUGH_ROUNDS.get(0) || best.score().get(Score.BREACH) > 0 || !scheduler.hasPassedOnce()) {
                    working.load(best.rows());
                    lagrangian.run(
                            team,
                            JobScheduler.FOR_LONG_ROWS.lasting(rounds),
                            search.remaining().dividedBy(2L * teams.size()),
                            search);
                    if (best.offer(working.rows, team) >= 0) {
                        scheduler.offered(team);
                    }
                }
            }
        }
    }
}
