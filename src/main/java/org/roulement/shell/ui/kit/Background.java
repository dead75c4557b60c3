package org.roulement.shell.ui.kit;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Work that would make the window hesitate. */
public final class Background {
    private Background() {}

    /** Does the work on a thread of its own, then hands its result, or its fault, to the window's thread. */
    public static <T> void run(Supplier<T> work, Consumer<T> then) {
        Thread thread = new Thread(
                () -> {
                    T result = work.get();
                    Platform.runLater(() -> then.accept(result));
                },
                "background");
        thread.setUncaughtExceptionHandler((from, fault) -> Platform.runLater(() -> {
            throw new IllegalStateException(fault);
        }));
        thread.setDaemon(true);
        thread.start();
    }
}
