package org.roulement.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Claim;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.history.PastEdit;
import org.roulement.io.store.Step;
import org.roulement.io.store.UnitStore;

/**
 * The open unit. Each edit is validated, made one undo step and handed to the {@link Saver}: there is nothing to save,
 * and no edit waits for the drive. If another program has the file, or it may not be written, the unit is only read.
 * The methods that say that they wait are not for the window's thread.
 */
public final class Workspace implements AutoCloseable {
    private static final int UNDO_STEPS = 500;

    private final Path file;
    private final UnitStore opened;
    private final @Nullable Saver saver;
    private final @Nullable Message readOnly;
    private final boolean resumed;
    private final Deque<Unit> past = new ArrayDeque<>();
    private final Deque<Unit> undone = new ArrayDeque<>();
    private volatile Unit unit;
    private @Nullable CompletableFuture<Void> closed;

    private Workspace(Path file, UnitStore opened, @Nullable Saver saver, @Nullable Message readOnly) {
        this.file = file;
        this.opened = opened;
        this.saver = saver;
        this.readOnly = readOnly;
        Unit stored = opened.unit();
        unit = saver == null ? stored : saver.resume();
        resumed = !unit.equals(stored);
    }

    /** Waits for the drive. The listener hears on any thread. */
    public static Workspace open(Path file, Features features, Settings settings, Listener listener) {
        UnitFiles files = features.files(settings);
        Disk.checkReadable(file);
        Claim claim = null;
        try {
            claim = files.claim(file, listener::backupFailed);
            UnitStore store = claim.open();
            Workspace workspace = new Workspace(
                    file,
                    store,
                    new Saver(claim, store, new Rescue(settings, file, files.json()), listener::savingChanged),
                    null);
            claim = null;
            return workspace;
        } catch (BadInput bad) {
            // If it is the file itself that is at fault, this refuses too.
            return new Workspace(
                    file,
                    files.view(file),
                    null,
                    bad.place().contains(file) ? bad.reason() : Message.of("input.placed", bad.place(), bad.reason()));
        } finally {
            if (claim != null) {
                claim.close();
            }
        }
    }

    /** Hears of what happens to the file behind the edits. */
    public interface Listener {
        default void savingChanged() {}

        /** The edits go on without that copy. */
        default void backupFailed(BadInput cause) {}
    }

    public Path file() {
        return file;
    }

    public Unit unit() {
        return unit;
    }

    /** Why it cannot be edited, if it cannot. */
    public Optional<Message> readOnly() {
        return Optional.ofNullable(readOnly);
    }

    /** Whether it opened with edits that had been kept on this computer. */
    public boolean isResumed() {
        return resumed;
    }

    /** Throws {@link BadInput}, with nothing changed, if the result is no valid unit or changes a closed day. */
    public void edit(UnaryOperator<Unit> change) {
        edit(change, Step.Kind.EDIT);
    }

    /** The same, for an edit that replaces much of the unit, and so follows a backup. */
    public void overhaul(UnaryOperator<Unit> change) {
        edit(change, Step.Kind.OVERHAUL);
    }

    private void edit(UnaryOperator<Unit> change, Step.Kind kind) {
        Saver writer = writer();
        Unit after = Edits.accepted(unit, change.apply(unit));
        if (!after.equals(unit)) {
            writer.add(Step.now(after, kind));
            past.push(unit);
            unit = after;
            undone.clear();
            if (past.size() > UNDO_STEPS) {
                past.removeLast();
            }
        }
    }

    private Saver writer() {
        if (saver == null) {
            throw new BadInput(Message.of("input.readOnly", requireNonNull(readOnly)));
        }
        return saver;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        step(past, undone, Step.Kind.UNDO);
    }

    public void redo() {
        step(undone, past, Step.Kind.EDIT);
    }

    private void step(Deque<Unit> from, Deque<Unit> to, Step.Kind kind) {
        if (!from.isEmpty()) {
            to.push(unit);
            unit = Edits.withBookkeeping(unit, Edits.returning(unit, from.pop()));
            writer().add(Step.now(unit, kind));
        }
    }

    /** Whether it has been edited since it was opened. If not, closing it can lose nothing. */
    public boolean isEdited() {
        return saver != null && saver.isEdited();
    }

    public Saving saving() {
        return saver == null ? Saving.DONE : saver.state();
    }

    /**
     * Tries at once to store what waits, or else looks whether the file has been replaced. Completes when that try has
     * ended.
     */
    public CompletableFuture<Saving> flush() {
        return saver == null || closed != null ? CompletableFuture.completedFuture(saving()) : saver.flush();
    }

    /** The same, with only the listener to hear of it. */
    public void tryNow() {
        var unused = flush();
    }

    /** Waits until every edit is in the file, and throws {@link BadInput} if that fails. */
    public void awaitSaved() {
        Message fault = flush().join().fault();
        if (fault != null) {
            throw new BadInput(fault).within(file);
        }
    }

    /** The latest first. An edit that is undone leaves it. Waits for the drive. */
    public List<PastEdit> history() {
        awaitSaved();
        Function<UnitStore, List<PastEdit>> read = store -> Disk.about(file, store::history);
        return saver == null ? read.apply(opened) : Threads.await(saver.inTurn(read));
    }

    /** Copies the file now, and waits for it. */
    public void backUp() {
        awaitSaved();
        writer().backUp();
    }

    /**
     * Ends {@link Saving#hasTwoVersions()} with this version or with the file's, and waits for it. Nothing may be
     * edited meanwhile. Undo starts afresh, since the history is now the file's.
     */
    public void choose(boolean ours) {
        unit = Threads.await(writer().choose(ours));
        past.clear();
        undone.clear();
    }

    /** Gives the file up. Edits that are still not stored stay on this computer, if {@link Saving#rescued()}. */
    public CompletableFuture<Void> release() {
        if (closed == null) {
            closed = saver == null ? CompletableFuture.completedFuture(null) : saver.close();
        }
        return closed;
    }

    /** Stores what it can, gives the file up, and waits for both. */
    @Override
    public void close() {
        if (isEdited()) {
            flush().join();
        }
        release().join();
    }
}
