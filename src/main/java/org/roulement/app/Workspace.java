package org.roulement.app;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.roulement.exchange.PastEdit;
import org.roulement.model.Unit;
import org.roulement.store.UnitStore;
import org.roulement.validation.UnitValidator;

/** The open unit. Each edit is validated, stored in one transaction and made one undo step: there is nothing to save. */
public final class Workspace implements AutoCloseable {
    private static final int UNDO_STEPS = 500;

    private final Path file;
    private final UnitStore store;
    private final Deque<Unit> past = new ArrayDeque<>();
    private final Deque<Unit> undone = new ArrayDeque<>();

    private Workspace(Path file, UnitStore store) {
        this.file = file;
        this.store = store;
    }

    public static Workspace open(Path file) {
        Disk.checkReadable(file);
        return new Workspace(file, Disk.about(file, () -> UnitStore.open(file)));
    }

    public Path file() {
        return file;
    }

    public Unit unit() {
        return store.unit();
    }

    /** Throws {@link BadInput}, with nothing changed, if the result is no valid unit or cannot be stored. */
    public void edit(UnaryOperator<Unit> change) {
        Unit before = unit();
        Unit after = UnitValidator.validated(change.apply(before));
        if (!after.equals(before)) {
            store.save(after, entry(after));
            past.push(before);
            undone.clear();
            if (past.size() > UNDO_STEPS) {
                past.removeLast();
            }
        }
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    private String entry(Unit after) {
        return PastEdit.between(unit(), after, Instant.now()).write();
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
            save.accept(from.element());
            from.pop();
            to.push(left);
        }
    }

    @Override
    public void close() {
        store.close();
    }
}
