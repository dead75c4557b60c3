package org.roulement.engine.sat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Runs CP-SAT on one formula, by lexicographic optimisation: each goal is minimised in turn, from the answer to the one
 * before, and may not get worse afterwards.
 */
public final class CpSat {
    private static final long POLL_MILLIS = 10;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cp-sat");
        thread.setDaemon(true);
        return thread;
    });

    private final Formula formula;
    private final Search search;
    private final Style style;
    private final Consumer<Solution> listener;
    private @Nullable Solution best;

    /** How to search. */
    public enum Style {
        /** Eight strategies at once. Even on two cores that finds and proves far more than two do. */
        THOROUGH,
        /** One strategy, led by the linear relaxation, with little set-up: for many small models in a row. */
        QUICK,
        /** The same, branching on that relaxation: for flows, where it is nearly exact. */
        FLOW,
        /** Only works out the other variables from those that are hinted. */
        HINTED
    }

    private CpSat(Formula formula, Search search, Style style, Consumer<Solution> listener) {
        this.formula = formula;
        this.search = search;
        this.style = style;
        this.listener = listener;
    }

    /**
     * Solves, and tells the listener of solutions as they come, on the calling thread. Adds to the formula as it goes.
     */
    public static Outcome<Solution> solve(
            Formula formula, List<Goal> goals, Search search, Style style, Consumer<Solution> listener) {
        prepare();
        return new CpSat(formula, search, style, listener).inTurn(goals);
    }

    /** The same, from the solution that the formula's hints stand for, if they do. */
    public static Outcome<Solution> improve(
            Formula formula, List<Goal> goals, Search search, Style style, Consumer<Solution> listener) {
        CpSat solver = new CpSat(formula, search, style, listener);
        solver.best = solve(formula, List.of(Goal.NONE), search, Style.HINTED, solution -> {})
                .proposal()
                .orElse(null);
        if (solver.best != null) {
            formula.hint(solver.best);
        }
        return solver.inTurn(goals);
    }

    /**
     * Loads the native library, which otherwise delays the first answer. Throws a {@link LinkageError} if it cannot.
     */
    public static void prepare() {
        SolverLibrary.load();
    }

    private Outcome<Solution> inTurn(List<Goal> goals) {
        boolean proved = true;
        for (Goal goal : goals) {
            boolean settled = best != null
                    && (best.valueOf(goal.cost()) == formula.lowest(goal.cost())
                            || goal.reached().getAsBoolean());
            if (!settled && !search.isOver()) {
                CpSolverStatus status = minimise(goal);
                if (status == CpSolverStatus.INFEASIBLE && best == null) {
                    return new Outcome.Impossible<>(Explanation.NONE);
                }
                settled = status == CpSolverStatus.OPTIMAL || goal.reached().getAsBoolean();
            }
            if (best == null) {
                return new Outcome.NoAnswer<>();
            }
            proved &= settled;
            formula.requireAtMost(goal.cost(), best.valueOf(goal.cost()));
            formula.hint(best);
        }
        return proved ? new Outcome.Best<>(requireNonNull(best)) : new Outcome.Found<>(requireNonNull(best));
    }

    private CpSolverStatus minimise(Goal goal) {
        CpModel model = formula.minimising(goal.cost());
        int variables = model.getBuilder().getVariablesCount();
        CpSolver solver = new CpSolver();
        configure(solver.getParameters());
        AtomicReference<Solution> latest = new AtomicReference<>();
        CompletableFuture<CpSolverStatus> run = CompletableFuture.supplyAsync(
                () -> solver.solve(model, new CpSolverSolutionCallback() {
                    @Override
                    public void onSolutionCallback() {
                        latest.set(new Solution(IntStream.range(0, variables)
                                .mapToObj(this::solutionIntegerValue)
                                .toList()));
                    }
                }),
                THREADS);
        Duration patienceEnds = search.elapsed().plus(goal.patience());
        try {
            while (!hasEnded(run)) {
                keep(latest.getAndSet(null), goal);
                // Repeated, because CP-SAT ignores a stop that comes before its search has started.
                if (search.isOver()
                        || (best != null
                                && (search.elapsed().compareTo(patienceEnds) > 0
                                        || goal.reached().getAsBoolean()))) {
                    solver.stopSearch();
                }
            }
        } finally {
            solver.stopSearch();
        }
        CpSolverStatus status = run.join();
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("invalid model: " + solver.getSolutionInfo());
        }
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            keep(new Solution(solver.response().getSolutionList()), goal);
        }
        return status;
    }

    private void keep(@Nullable Solution solution, Goal goal) {
        if (solution != null && (best == null || solution.valueOf(goal.cost()) < best.valueOf(goal.cost()))) {
            best = solution;
            listener.accept(solution);
        }
    }

    private boolean hasEnded(CompletableFuture<CpSolverStatus> run) {
        try {
            run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            // An interruption is a request to stop, and is honoured as one: the loop still has to wait for the solver.
            search.stop();
        } catch (TimeoutException | ExecutionException e) {
            return run.isDone();
        }
        return run.isDone();
    }

    private void configure(SatParameters.Builder parameters) {
        parameters
                .setMaxTimeInSeconds(search.remaining().toMillis() / 1000.0)
                .setRandomSeed(search.seed())
                .setCatchSigintSignal(false);
        if (style == Style.THOROUGH) {
            parameters.setNumWorkers(Math.max(8, Runtime.getRuntime().availableProcessors()));
        } else {
            parameters
                    .setNumWorkers(1)
                    .setLinearizationLevel(2)
                    .setCpModelProbingLevel(0)
                    .setSymmetryLevel(0)
                    .setMaxPresolveIterations(1)
                    .setFixVariablesToTheirHintedValue(style == Style.HINTED);
        }
        if (style == Style.FLOW) {
            parameters
                    .setSearchBranching(SatParameters.SearchBranching.LP_SEARCH)
                    .setAddLpConstraintsLazily(false)
                    .setCutLevel(0);
        }
    }
}
