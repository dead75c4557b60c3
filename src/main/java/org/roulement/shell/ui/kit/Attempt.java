package org.roulement.shell.ui.kit;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;

/**
 * Runs something that the manager asked for. If an edit in it needs her answer first, the action stops there, as it
 * does at a refusal, and runs again from its start once she has answered. So what follows an edit only runs when the
 * edit is made, and a form stays open meanwhile with all that was typed.
 */
final class Attempt {
    private @Nullable Runnable again;

    /** Stops an action at an edit that waits for an answer. Nothing has changed when it is thrown. */
    static final class Postponed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    void run(Runnable action, Consumer<BadInput> onRefusal) {
        Runnable outer = again;
        again = () -> run(action, onRefusal);
        try {
            action.run();
        } catch (BadInput bad) {
            onRefusal.accept(bad);
        } catch (Postponed asked) {
            // The question is open, and holds the way to run it again.
        } finally {
            again = outer;
        }
    }

    /** The way to run again the action that is under way, if one is. */
    Optional<Runnable> again() {
        return Optional.ofNullable(again);
    }
}
