package org.roulement.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.files.Disk;
import org.roulement.io.files.Lock;
import org.roulement.io.history.PastEdit;
import org.roulement.io.json.UnitJson;
import org.roulement.io.store.UnitStore;

/**
 * The open unit. Each edit is validated, stored in one transaction and made one undo step: there is nothing to save. If another
 * program has the file, or it may not be written, the unit is only read.
 */
public final class Workspace implements AutoCloseable {
    private static final int UNDO_STEPS = 500;
    private static final Duration BETWEEN_BACKUPS = Duration.ofHours(1);

    private final Path file;
    private final UnitJson json;
    private final UnitStore store;
    private final @Nullable Lock lock;
    private final @Nullable Message readOnly;
    private final Deque<Unit> past = new ArrayDeque<>();
    private final Deque<Unit> undone = new ArrayDeque<>();
    private Instant backedUp = Instant.EPOCH;
    private @Nullable BadInput backupFault;

    private Workspace(Path file, UnitJson json, UnitStore store, @Nullable Lock lock, @Nullable Message readOnly) {
        this.file = file;
        this.json = json;
        this.store = store;
        this.lock = lock;
        this.readOnly = readOnly;
    }

    public static Workspace open(Path file, UnitJson json) {
        Disk.checkReadable(file);
        Lock lock;
        try {
            Disk.checkWritable(file);
            lock = Disk.about(file, () -> Lock.on(file));
        } catch (BadInput taken) {
            return new Workspace(file, json, Disk.about(file, () -> UnitStore.view(file, json)), null, taken.reason());
        }
        try {
            return new Workspace(
                    file,
                    json,
                    Disk.about(
                            file, () -> UnitStore.open(file, json, () -> new Backups(file).take(Instant.now(), true))),
                    lock,
                    null);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public Path file() {
        return file;
    }

    public Unit unit() {
        return store.unit();
    }

    /** Why it cannot be edited, if it cannot. */
    public Optional<Message> readOnly() {
        return Optional.ofNullable(readOnly);
    }

    /** Throws {@link BadInput}, with nothing changed, if the result is no valid unit, changes a closed day or cannot be stored. */
    public void edit(UnaryOperator<Unit> change) {
        if (readOnly != null) {
            throw new BadInput(Message.of("input.readOnly", readOnly));
        }
        Unit before = unit();
        Unit after = Edits.accepted(before, change.apply(before));
        if (!after.equals(before)) {
            if (Instant.now().isAfter(backedUp.plus(BETWEEN_BACKUPS))) {
                backUp();
            }
            store.save(after, entry(after));
            past.push(before);
            undone.clear();
            if (past.size() > UNDO_STEPS) {
                past.removeLast();
            }
        }
    }

    /** Copies the file as it is. A copy that fails stops no edit: see {@link #takeBackupFault()}. */
    public void backUp() {
        backedUp = Instant.now();
        try {
            if (readOnly == null) {
                new Backups(file).take(backedUp, false);
            }
        } catch (BadInput bad) {
            backupFault = bad;
        }
    }

    /** Why the last backup failed, once. */
    public Optional<BadInput> takeBackupFault() {
        Optional<BadInput> fault = Optional.ofNullable(backupFault);
        backupFault = null;
        return fault;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    private String entry(Unit after) {
        return PastEdit.between(json, unit(), after, Instant.now()).write();
    }

    /** The latest first. An edit that is undone leaves it. */
    public List<PastEdit> history() {
        return store.history().stream()
                .flatMap(entry -> PastEdit.read(entry).stream())
                .toList();
    }

    public void undo() {
        step(past, undone, store::undo);
    }

    public void redo() {
        step(undone, past, next -> store.save(next, entry(next)));
    }

    private void step(Deque<Unit> from, Deque<Unit> to, Consumer<Unit> save) {
        if (!from.isEmpty()) {
            Unit left = unit();
            save.accept(Edits.withBookkeeping(left, from.element()));
            from.pop();
            to.push(left);
        }
    }

    @Override
    public void close() {
        try (lock) {
            store.close();
        }
    }
}
