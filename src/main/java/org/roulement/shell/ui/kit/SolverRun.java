package org.roulement.shell.ui.kit;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * A solver working in the background, and the proposal that it leaves. Everything here belongs to the window's thread.
 * A proposal is for the unit that it was made from, and is dropped if that changes.
 */
public final class SolverRun<T> {
    private final UiContext desk;
    private final Runnable onChange;
    private @Nullable Search search;
    private @Nullable T best;
    private @Nullable Outcome<T> outcome;

    /** A solver with its request bound. */
    @FunctionalInterface
    public interface Solver<T> {
        Outcome<T> solve(Search search, Consumer<T> listener);
    }

    public SolverRun(UiContext desk, Runnable onChange) {
        this.desk = desk;
        this.onChange = onChange;
        desk.unitProperty().addListener((property, old, unit) -> {
            if (isRunning() || best != null) {
                desk.dialogs().tell(desk.say("run.outdated"));
            }
            forget();
        });
    }

    public void start(Duration limit, Solver<T> solver) {
        forget();
        Search started = new Search(limit, ThreadLocalRandom.current().nextInt(1_000_000));
        search = started;
        AtomicReference<@Nullable T> latest = new AtomicReference<>();
        Background.run(
                () -> {
                    try {
                        return solver.solve(started, proposal -> {
                            // Proposals can come faster than they are drawn: only the latest is.
                            if (latest.getAndSet(proposal) == null) {
                                later(started, () -> best = latest.getAndSet(null));
                            }
                        });
                    } catch (RuntimeException | Error fault) {
                        later(started, this::forget);
                        throw fault;
                    }
                },
                ended -> later(started, () -> {
                    outcome = ended;
                    best = ended.proposal().orElse(null);
                }));
        onChange.run();
    }

    /** What a search reports after it was dropped is of no interest. */
    private void later(Search from, Runnable update) {
        Platform.runLater(() -> {
            if (from.equals(search)) {
                update.run();
                onChange.run();
            }
        });
    }

    /** Holds a proposal that was found some other way, as if a search had just ended on it. */
    public void hold(T proposal) {
        forget();
        search = new Search(Duration.ZERO, 0);
        best = proposal;
        outcome = new Outcome.Found<>(proposal);
        onChange.run();
    }

    /** Ends the search, and keeps the best so far. */
    public void stop() {
        if (search != null) {
            search.stop();
        }
    }

    public void drop() {
        forget();
        onChange.run();
    }

    /** Makes the proposal the unit, as one undo step. If that cannot be stored, the proposal stays. */
    public void accept(Function<T, Unit> proposed) {
        desk.attempt(() -> store(proposed));
    }

    /** The same, but it throws {@link BadInput} for a form to show. */
    public void store(Function<T, Unit> proposed) {
        store(proposed, desk::edit);
    }

    /** The same, through another of the ways to edit. */
    public void store(Function<T, Unit> proposed, Consumer<UnaryOperator<Unit>> edit) {
        T proposal = best;
        if (proposal != null && !isRunning()) {
            best = null;
            try {
                edit.accept(unit -> proposed.apply(proposal));
                drop();
            } catch (BadInput | Attempt.Postponed notStored) {
                best = proposal;
                throw notStored;
            }
        }
    }

    private void forget() {
        stop();
        search = null;
        best = null;
        outcome = null;
    }

    public boolean isIdle() {
        return search == null;
    }

    public boolean isRunning() {
        return search != null && outcome == null;
    }

    /** Whether the grid may be edited. If not, it tells the manager why. */
    public boolean allowsEdits() {
        boolean busy = isRunning() || best != null;
        if (busy) {
            desk.dialogs().tell(desk.say("run.decideFirst"));
        }
        return !busy;
    }

    public double progress() {
        return search == null ? 0 : search.progress();
    }

    public Optional<T> best() {
        return Optional.ofNullable(best);
    }

    public Optional<Outcome<T>> outcome() {
        return Optional.ofNullable(outcome);
    }
}
