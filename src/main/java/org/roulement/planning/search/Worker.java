package org.roulement.planning.search;

import java.time.Duration;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/**
 * One thread's part in a search: it takes a job, works on its own copy of the best planning, and offers what comes of
 * it.
 */
final class Worker {

    private final PlanningIncumbent best;
    private final WorkingRows working;
    private final AugmentedLagrangian lagrangian;
    private final SwapSearch swaps;
    private final SplittableRandom random;

    Worker(PricedProblem priced, PlanningIncumbent best, SplittableRandom random) {

        this.best = best;
        this.random = random;
        working = new WorkingRows(priced.cells(), priced.coverCosts());
        CouplingPenalties coupling = new CouplingPenalties(priced.problem(), priced.weights());
        lagrangian = new AugmentedLagrangian(priced, working, coupling, random);
        swaps = new SwapSearch(priced, working, coupling, random);
    }

    void work(JobScheduler scheduler, Search search) {
        while (!search.isOver()) {
            JobScheduler.Job job = scheduler.next();
            Neighbourhood neighbourhood = job.neighbourhood();
            Duration started = search.elapsed();
            working.load(best.rows());
            lagrangian.run(neighbourhood, job.parameters(), job.time(), search);
            scheduler.done(job, search.elapsed().minus(started));
            if (best.offer(working.rows, neighbourhood) < 0 && random.nextBoolean()) {
                working.load(best.rows());
            }
            swaps.run(
                    neighbourhood,
                    search.part(search.elapsed().minus(started).dividedBy(4).plusMillis(2)));
            best.offer(working.rows, neighbourhood);
        }
    }
}
