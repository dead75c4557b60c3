package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.PlanningGoal;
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

    /** The version of the first fill, which is none of the best planning's. */
    private static final int FIRST_FILL = -1;
    /**
     * A search whose main goals are settled ends once it has gained nothing for so long, or for half its time so far.
     */
    private static final Duration QUIET = Duration.ofMillis(300);

    /** Wishes on several days make jobs slow, so there a quiet time says little without so many fruitless offers. */
    private static final int FRUITLESS = 20;

    private static final Duration MOST_FOR_CONFLICTS = Duration.ofSeconds(5);
    private static final Duration FOR_MOVED_TIMES = Duration.ofMillis(700);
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
    private @Nullable DualBound bound;
    private List<Conflict> conflicts = List.of();

    /** While a first fill is shown, how many places the best planning may leave empty to take its place. */
    private long fillsWithin = Long.MAX_VALUE;

    private BooleanSupplier firstPassDone = () -> true;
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
        RelaxRequest request = problem.cells.request;
        Unit unit = Holders.settled(OnCallSharing.shared(request, shifts), request.days());
        return new PlanningProposal(unit, request.period(), checker.check(unit), Floor.NONE, List.of());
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
            search.stop();
            show();
            proved &= shownVersion != FIRST_FILL;
            RelaxRequest request = problem.cells.request;
            Floor floor = bound != null && request.isUsual()
                    ? bound.floor(best.score().of(PlanningGoal.COVER))
                    : Floor.NONE;
            PlanningProposal last =
                    new PlanningProposal(shown.unit(), shown.period(), shown.report(), floor, conflicts);
            if (shown.report().uncovered() > 0 && MovedTimes.areAllowed(shown.unit())) {
                Unit moved = MovedTimes.of(request, checker, shown.unit(), new Search(FOR_MOVED_TIMES, search.seed()));
                last = moved.equals(shown.unit())
                        ? last
                        : new PlanningProposal(moved, shown.period(), checker.check(moved), Floor.NONE, conflicts);
                proved &= last.report().uncovered() == shown.report().uncovered();
            }
            return proved ? new Outcome.Best<>(last) : new Outcome.Found<>(last);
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
        DualBound dual = new DualBound(priced);
        bound = dual;
        JobScheduler scheduler = new JobScheduler(teams, search);
        boolean rough = problem.cells.hasOpenings() && Subproblems.hasWishesOfSeveralDays(problem);
        SplittableRandom seeds = new SplittableRandom(search.seed());
        SplittableRandom first = seeds.split();
        // Wishes can make the graphs slow to compile and to search, so an empty planning is first made lawful without
        // them.
        CompletableFuture<?> lawful = rough
                ? CompletableFuture.runAsync(
                        () -> new Worker(priced.withoutWishes(), best, dual, first).rough(teams, scheduler, search),
                        THREADS)
                : CompletableFuture.completedFuture(best);
        for (int thread = 0; thread < JobScheduler.THREADS; thread++) {
            SplittableRandom random = seeds.split();
            running.add(
                    lawful.thenRunAsync(() -> new Worker(priced, best, dual, random).work(scheduler, search), THREADS));
        }
        if (problem.cells.hasOpenings() && problem.cells.request.start().isEmpty()) {
            showFirstFill(priced, scheduler);
        }
        BooleanSupplier isSettled = () -> exact.isNeedless() || dual.proves(best.score());
        watchUntil(() -> scheduler.isUnderWay() && firstPassDone.getAsBoolean() && isQuiet(best.sinceMainGain()));
        if (best.score().get(Score.BREACH) > 0 && !search.isOver()) {
            Search part = search.part(MOST_FOR_CONFLICTS);
            conflicts = aside(() -> Conflicts.of(problem, best.rows(), part)).orElse(List.of());
        }
        boolean proved = isSettled.getAsBoolean();
        if (!proved && exact.isWithinReach() && search.remaining().compareTo(LEAST_FOR_A_PROOF) > 0) {
            Search part = search.part(
                    Collections.min(List.of(MOST_FOR_A_PROOF, search.remaining().dividedBy(2))));
            CompletableFuture<Boolean> proving = started(() -> exact.solve(part, true));
            watchUntil(() -> proving.isDone() || isSettled.getAsBoolean());
            part.stop();
            proved = proving.getNow(false);
        }
        boolean settled = proved;
        watchUntil(() -> (settled || isSettled.getAsBoolean())
                && isQuiet(best.sinceGain())
                && (!rough || best.refusals() >= FRUITLESS));
        return proved || isSettled.getAsBoolean();
    }

    private <T> CompletableFuture<T> started(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, THREADS);
        running.add(result);
        return result;
    }

    /** Empty if the time is over first. */
    private <T> Optional<T> aside(Supplier<T> work) {
        CompletableFuture<T> result = started(work);
        watchUntil(result::isDone);
        return result.isDone() ? Optional.of(result.join()) : Optional.empty();
    }

    private void showFirstFill(PricedProblem priced, JobScheduler scheduler) {
        byte[][] rows = FirstFill.of(priced);
        if (!scheduler.hasPassedOnce()) {
            shown = proposal(problem.cells.unit(rows));
            shownVersion = FIRST_FILL;
            fillsWithin = problem.ofTeam(rows).of(PlanningGoal.COVER);
            firstPassDone = scheduler::hasPassedOnce;
            listener.accept(shown);
        }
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
        if (version == shownVersion || keepsFirstFill()) {
            return false;
        }
        shownVersion = version;
        shown = proposal(problem.cells.unit(best.rows()));
        listener.accept(shown);
        return true;
    }

    /**
     * The first fill stays on show until the best planning is as full, or the search has been through every team. If
     * that planning is still the empty one and breaks rules too, the fill stays.
     */
    private boolean keepsFirstFill() {
        Score score = best.score();
        return shownVersion == FIRST_FILL
                && score.of(PlanningGoal.COVER) > fillsWithin
                && (!firstPassDone.getAsBoolean() || (best.version() == 0 && score.get(Score.BREACH) > 0));
    }
}
