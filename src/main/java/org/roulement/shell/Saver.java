package org.roulement.shell;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.files.Claim;
import org.roulement.io.files.Replacement;
import org.roulement.io.store.Step;
import org.roulement.io.store.UnitStore;

/**
 * Takes edits to their file on a thread of its own, in order, and tries again until the drive has them. Those that are
 * late are copied to this computer meanwhile, by a second thread, since a drive that is going away can hold the first
 * for minutes.
 */
final class Saver {
    private static final Duration LATE = Duration.ofSeconds(1);
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);

    private final Claim claim;
    private final Rescue rescue;
    private final Runnable onChange;
    private final ExecutorService drive = Threads.inOrder("saving");
    private final ExecutorService computer = Threads.inOrder("rescuing");
    /** Only the drive's thread uses it. The fields below it are guarded by this object. */
    private UnitStore store;

    private final List<Step> waiting = new ArrayList<>();
    /** The stamps that the file may bear before it holds any step that waits. */
    private List<String> over;

    private Unit latest;
    private @Nullable Message fault;
    private boolean late;
    private boolean edited;
    private boolean willTryAgain;
    private Rescue.@Nullable Kept rescued;

    /** The listener is called on any thread. */
    Saver(Claim claim, UnitStore store, Rescue rescue, Runnable onChange) {
        this.claim = claim;
        this.store = store;
        this.rescue = rescue;
        this.onChange = onChange;
        over = List.of(store.stamp());
        latest = store.unit();
    }

    /** Takes up the edits that an earlier window could not store, and returns the unit with them. */
    synchronized Unit resume() {
        rescued = rescue.read().orElse(null);
        if (rescued == null || rescued.unit().equals(latest)) {
            computer.execute(this::updateRescue);
        } else if (rescued.over().containsAll(over)) {
            add(Step.now(rescued.unit(), Step.Kind.OVERHAUL));
        } else {
            edited = true;
            over = rescued.over();
            latest = rescued.unit();
            fault = Saving.TWO_VERSIONS;
            late = true;
        }
        return latest;
    }

    synchronized void add(Step step) {
        edited = true;
        waiting.add(step);
        latest = step.unit();
        drive.execute(() -> {
            Saving now = state();
            if (now.waiting() > 0 && now.fault() == null) {
                store();
            }
        });
        if (late) {
            // Through the timer, it could come after the unit is closed, and the edit would be kept nowhere.
            computer.execute(() -> watch(step));
        } else {
            Threads.after(LATE, computer, () -> watch(step));
        }
    }

    synchronized Saving state() {
        return new Saving(
                waiting.size(), late, fault, rescued != null && rescued.unit().equals(latest));
    }

    /**
     * Tries at once, and completes when that try has ended, well or not. With nothing to store, it looks at the file.
     */
    CompletableFuture<Saving> flush() {
        return CompletableFuture.runAsync(this::store, drive).thenApplyAsync(ended -> state(), computer);
    }

    /** Does something with the file between two saves. */
    <T> CompletableFuture<T> inTurn(Function<UnitStore, T> work) {
        return CompletableFuture.supplyAsync(() -> work.apply(store), drive);
    }

    /** Goes on with one of two versions, which it returns. The other is kept among the backups. */
    CompletableFuture<Unit> choose(boolean ours) {
        return inTurn(stale -> {
            Unit own = latest();
            if (ours) {
                claim.backUp(Backups.Reason.SET_ASIDE);
                new Replacement(claim).write(own);
            } else {
                claim.setAside(own);
            }
            store = claim.open();
            synchronized (this) {
                waiting.clear();
                latest = store.unit();
                ended(List.of(), null);
            }
            return store.unit();
        });
    }

    /** Whether this window holds anything of its own. */
    synchronized boolean isEdited() {
        return edited;
    }

    private synchronized Unit latest() {
        return latest;
    }

    private void store() {
        List<Step> steps;
        synchronized (this) {
            if (state().hasTwoVersions()) {
                return;
            }
            steps = List.copyOf(waiting);
        }
        try {
            claim.save(store, steps);
            ended(steps, null);
        } catch (BadInput bad) {
            ended(steps, bad.reason());
        } catch (RuntimeException | Error unexpected) {
            Message cause = Faults.cause(unexpected).orElse(Message.of("saving.unexpected"));
            boolean isNew = !cause.equals(state().fault());
            ended(steps, cause);
            if (isNew) {
                Thread.currentThread()
                        .getUncaughtExceptionHandler()
                        .uncaughtException(Thread.currentThread(), unexpected);
            }
        }
    }

    private synchronized void ended(List<Step> tried, @Nullable Message cause) {
        waiting.subList(0, tried.stream().map(Step::stamp).toList().indexOf(store.stamp()) + 1)
                .clear();
        over = List.of(store.stamp());
        // A drive that is away harms nothing while there is nothing to store.
        fault = waiting.isEmpty() && !Saving.TWO_VERSIONS.equals(cause) ? null : cause;
        late = fault != null || (late && !waiting.isEmpty());
        if (fault != null && !willTryAgain) {
            willTryAgain = true;
            Threads.after(BETWEEN_TRIES, drive, this::tryAgain);
        } else if (fault == null && !waiting.isEmpty()) {
            drive.execute(this::store);
        }
        computer.execute(this::updateRescue);
    }

    private void tryAgain() {
        synchronized (this) {
            willTryAgain = false;
        }
        store();
    }

    private void watch(Step step) {
        synchronized (this) {
            if (waiting.stream().noneMatch(each -> each.stamp().equals(step.stamp()))) {
                return;
            }
            late = true;
        }
        updateRescue();
    }

    /** Keeps a copy of what is late. A copy that is there stays until nothing waits. */
    private void updateRescue() {
        Rescue.Kept held;
        Rescue.Kept wanted;
        synchronized (this) {
            held = rescued;
            wanted = (late && edited) || (held != null && !waiting.isEmpty())
                    ? new Rescue.Kept(
                            Stream.concat(over.stream(), waiting.stream().map(Step::stamp))
                                    .toList(),
                            latest)
                    : null;
        }
        if (!Objects.equals(held, wanted) && rescue.keep(wanted)) {
            synchronized (this) {
                rescued = wanted;
            }
        }
        onChange.run();
    }

    /** Gives the file up, once any save that is under way has ended. */
    CompletableFuture<Void> close() {
        return CompletableFuture.runAsync(
                        () -> {
                            claim.close();
                            drive.shutdownNow();
                        },
                        drive)
                .thenRunAsync(computer::shutdown, computer);
    }

    void backUp() {
        Threads.await(inTurn(current -> claim.backUp(Backups.Reason.USUAL)));
    }
}
