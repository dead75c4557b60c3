package org.roulement.planning.search;

import java.time.Duration;
import java.util.SplittableRandom;
import org.roulement.engine.Search;

/** One thread's part in a search: it takes a job, works on its own copy of the best planning, and offers what comes of it. */
final class Worker {

    private final Best best;
    private final Board board;
    private final Bargaining bargaining;
    private final Trading trading;
    private final SplittableRandom random;

    Worker(Market market, Best best, SplittableRandom random) {

        this.best = best;
        this.random = random;
        board = new Board(market.cells(), market.gauges());
        Ties ties = new Ties(market.problem(), market.weights());
        bargaining = new Bargaining(market, board, ties, random);
        trading = new Trading(market, board, ties, random);
    }

    void work(Agenda agenda, Search search) {
        while (!search.isOver()) {
            Agenda.Job job = agenda.next();
            Patch patch = job.patch();
            Duration started = search.elapsed();
            board.load(best.rows());
            bargaining.run(patch, job.pace(), job.time(), search);
            agenda.done(job, search.elapsed().minus(started));
            if (best.offer(board.rows, patch) < 0 && random.nextBoolean()) {
                board.load(best.rows());
            }
            trading.run(
                    patch,
                    search.part(search.elapsed().minus(started).dividedBy(4).plusMillis(2)));
            best.offer(board.rows, patch);
        }
    }
}
