package org.roulement.shell.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.roulement.core.base.BadInput;
import org.roulement.shell.Threads;

/** Work that would make the window hesitate. */
public final class Background {
    /** What must end before the window closes. Only the window's thread uses it. */
    private static final List<CompletableFuture<Boolean>> DELIVERIES = new ArrayList<>();

    private Background() {}

    /** Does the work on a thread of its own, then hands its result, or its fault, to the window's thread. */
    public static <T> void run(Supplier<T> work, Consumer<T> then) {
        run(
                work,
                then,
                bad -> {
                    throw new IllegalStateException(bad);
                },
                succeeded -> {});
    }

    /** The same, for work that may be refused. The window's thread is told first how it ended, whichever way. */
    static <T> void run(Supplier<T> work, Consumer<T> then, Consumer<BadInput> onRefusal, Consumer<Boolean> onEnd) {
        Thread thread = Threads.daemon("background", () -> {
            T result = work.get();
            Platform.runLater(() -> {
                onEnd.accept(true);
                then.accept(result);
            });
        });
        thread.setUncaughtExceptionHandler((from, fault) -> Platform.runLater(() -> {
            onEnd.accept(false);
            if (!(fault instanceof BadInput bad)) {
                throw new IllegalStateException(fault);
            }
            onRefusal.accept(bad);
        }));
        thread.start();
    }

    /** The same, for work that may be refused. */
    public static <T> void run(Supplier<T> work, Consumer<T> then, Consumer<BadInput> onRefusal) {
        run(work, then, onRefusal, succeeded -> {});
    }

    /** The same, for a file or a print that the manager expects: closing the window waits for it. */
    public static <T> void deliver(Supplier<T> work, Consumer<T> then, Consumer<BadInput> onRefusal) {
        CompletableFuture<Boolean> delivery = new CompletableFuture<>();
        DELIVERIES.add(delivery);
        run(work, then, onRefusal, succeeded -> {
            delivery.complete(succeeded);
            DELIVERIES.removeIf(CompletableFuture::isDone);
        });
    }

    /** Completes when all that is now being delivered has ended, with whether it all went well. */
    public static CompletableFuture<Boolean> delivered() {
        return DELIVERIES.stream()
                .reduce(
                        CompletableFuture.completedFuture(true),
                        (all, one) -> all.thenCombine(one, Boolean::logicalAnd));
    }
}
