package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Adapts a period to its absences, holidays and dated needs, or plans it afresh for those who have no cycle.
 * {@link Score} says what it seeks, and {@link JobScheduler} in what steps. The work is done on other threads, so that
 * a stop is heard at once.
 */
public final class Relaxation {
    private static final long POLL_MILLIS = 10;
    /**
     * A search whose main goals are settled ends once it has gained nothing for so long, or for half its time so far.
     */
    private static final Duration QUIET = Duration.ofMillis(300);

    private static final Duration LEAST_FOR_A_PROOF = Duration.ofSeconds(3);
    private static final Duration MOST_FOR_A_PROOF = Duration.ofSeconds(12);
    /** Checking and showing proposals may take about one part in this many of the time. */
    private static final int SHOWING = 8;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "relaxation");
        thread.setDaemon(true);
        return thread;
    });

    private final PlanningProblem problem;
    private final PlanningIncumbent best;
    private final ExactSearch exact;
    private final PlanningCheck checker;
    private final Search search;
    private final Consumer<PlanningProposal> listener;
    private final List<CompletableFuture<?>> running = new ArrayList<>();
    private PlanningProposal shown;
    private int shownVersion;
    private Duration nextShowing = Duration.ZERO;

    private Relaxation(RelaxRequest request, Search search, Consumer<PlanningProposal> listener) {
        this.search = search.part(search.remaining());
        this.listener = listener;
        problem = new PlanningProblem(request);
        best = new PlanningIncumbent(problem);
        request.start().ifPresent(start -> best.offer(problem.cells.rowsOf(start), problem.cells.whole()));
        exact = new ExactSearch(problem, best);
        checker = new PlanningCheck(problem.cells.lowered.of(request.unit()));
        shown = proposal(request.unit());
    }

    private PlanningProposal proposal(Unit shifts) {
        Unit unit = OnCallSharing.shared(problem.cells.request, shifts);
        return new PlanningProposal(unit, problem.cells.request.period(), checker.check(unit));
    }

    /**
     * Always ends with a proposal, at worst the planning as it stands. Tells the listener of better and better ones, on
     * the calling thread.
     */
    public static Outcome<PlanningProposal> relax(
            RelaxRequest request, Search search, Consumer<PlanningProposal> listener) {
        return new Relaxation(request, search, listener).ending(Relaxation::search);
    }

    /** The same by one CP-SAT model alone: the baseline that {@link #relax} is measured against. */
    public static Outcome<PlanningProposal> plain(
            RelaxRequest request, Search search, Consumer<PlanningProposal> listener) {
        return new Relaxation(request, search, listener).ending(run -> run.exact.solve(run.search, false));
    }

    private Outcome<PlanningProposal> ending(Predicate<Relaxation> proves) {
        try {
            if (!show()) {
                listener.accept(shown);
            }
            boolean proved = proves.test(this);
            show();
            return proved ? new Outcome.Best<>(shown) : new Outcome.Found<>(shown);
        } finally {
            search.stop();
        }
    }

    private boolean search() {
        List<Neighbourhood> teams = IndependentTeams.of(problem);
        if (teams.isEmpty()) {
            return true;
        }
        PricedProblem priced = PricedProblem.of(problem);
        JobScheduler scheduler = new JobScheduler(teams, search);
        SplittableRandom seeds = new SplittableRandom(search.seed());
        for (int thread = 0; thread < JobScheduler.THREADS; thread++) {
            SplittableRandom random = seeds.split();
            running.add(CompletableFuture.runAsync(
                    () -> new Worker(priced, best, random).work(scheduler, search), THREADS));
        }
        watchUntil(() -> scheduler.isUnderWay() && isQuiet(best.sinceMainGain()));
        boolean proved = exact.isNeedless();
        if (!proved && exact.isWithinReach() && search.remaining().compareTo(LEAST_FOR_A_PROOF) > 0) {
            Search part = search.part(
                    Collections.min(List.of(MOST_FOR_A_PROOF, search.remaining().dividedBy(2))));
            CompletableFuture<Boolean> proving = CompletableFuture.supplyAsync(() -> exact.solve(part, true), THREADS);
            running.add(proving);
            watchUntil(proving::isDone);
            proved = proving.getNow(false);
        }
        boolean settled = proved;
        watchUntil(() -> (settled || exact.isNeedless()) && isQuiet(best.sinceGain()));
        return proved || exact.isNeedless();
    }

    private boolean isQuiet(Duration since) {
        return since.compareTo(QUIET) > 0 && since.multipliedBy(3).compareTo(search.elapsed()) > 0;
    }

    private void watchUntil(BooleanSupplier condition) {
        while (!search.isOver() && !condition.getAsBoolean()) {
            running.stream().filter(CompletableFuture::isCompletedExceptionally).forEach(CompletableFuture::join);
            Duration started = search.elapsed();
            if (started.compareTo(nextShowing) > 0 && show()) {
                nextShowing = started.plus(search.elapsed().minus(started).multipliedBy(SHOWING))
                        .plusMillis(100);
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                search.stop();
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean show() {
        int version = best.version();
        if (version == shownVersion) {
            return false;
        }
        shownVersion = version;
        shown = proposal(problem.cells.unit(best.rows()));
        listener.accept(shown);
        return true;
    }
}
