package org.roulement.shell.ui;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.InstantSource;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Threads;
import org.roulement.shell.ui.kit.Dialogs;

/** Starts JavaFX and opens the window. */
public final class Desktop {
    /** Held, so that its level is not collected with it. JavaFX warns there of being on the class path. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final int LAST_SECONDS = 3;

    private Desktop() {}

    /** Returns when the window is closed, or at once with false if there is no display. */
    public static boolean open(Features features, @Nullable Path unit, @Nullable String language) {
        if (System.getProperty("os.name").equals("Linux")
                && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return false;
        }
        // Commands keep AWT headless, which has no print dialog. AWT reads this once, and with none finds out for
        // itself.
        System.clearProperty("java.awt.headless");
        System.setProperty("swing.boldMetal", "false");
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // Sub-pixel smoothing leaves coloured fringes on the grid's small codes.
        System.setProperty("prism.lcdtext", "false");
        if (unit != null) {
            Thread early = new Thread(() -> warmUp(features, unit), "warm-up");
            early.setUncaughtExceptionHandler((thread, refusal) -> {});
            early.setDaemon(true);
            early.start();
        }
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    show(features, unit, language, () -> closed.complete(true));
                } catch (RuntimeException fault) {
                    closed.completeExceptionally(fault);
                }
            });
        } catch (UnsupportedOperationException noDisplay) {
            return false;
        }
        return closed.join();
    }

    /**
     * Loads, on another core while JavaFX starts, the code that showing this unit needs. The window meets any refusal
     * itself.
     */
    private static void warmUp(Features features, Path file) {
        Unit unit = new UnitFiles(features.json(), Optional::empty).read(file);
        PlanningCheck.of(unit, DateRange.of(YearMonth.from(unit.start())));
    }

    private static void show(Features features, @Nullable Path unit, @Nullable String language, Runnable onClosed) {
        ExecutorService writer = Threads.inOrder("settings");
        Settings settings = new Settings(Settings.usualFolder(), writer);
        Stage stage = new Stage();
        Shell shell = new Shell(
                stage,
                features,
                settings,
                new SystemFilePicker(stage),
                language == null
                        ? settings.language().orElse(Locale.getDefault().getLanguage())
                        : language,
                InstantSource.system());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> Platform.runLater(() -> shell.showing().report(fault)));
        // A file that is named on the command line comes as an event too, and is opened only once.
        AtomicReference<@Nullable Path> named = new AtomicReference<>(unit);
        OpenFileEvents.listen(file -> {
            Path given = named.getAndSet(null);
            if (given == null || !given.toAbsolutePath().equals(file.toAbsolutePath())) {
                open(shell.showing(), file);
            }
        });
        Platform.runLater(() -> named.set(null));
        Dimension2D size = Placement.restore(stage, settings);
        shell.onLastClosed(() -> Platform.runLater(() -> end(shell, writer, onClosed)));
        Platform.setImplicitExit(false);
        shell.show(size.getWidth(), size.getHeight(), unit);
    }

    /**
     * The lock and the settings get a moment to reach their drives. One that does not answer must not keep the program
     * alive.
     */
    private static void end(Shell shell, Executor writer, Runnable then) {
        var unused = shell.allReleased()
                .thenRunAsync(() -> {}, writer)
                .orTimeout(LAST_SECONDS, TimeUnit.SECONDS)
                .whenComplete((done, late) -> then.run());
    }

    /** An open form belongs to the unit under it, so that unit is not closed meanwhile. */
    private static void open(Shell shell, Path file) {
        Stage stage = shell.stage();
        stage.setIconified(false);
        if (stage.getScene().getRoot() instanceof Dialogs dialogs && dialogs.isOpen()) {
            dialogs.warn(Words.of(Locale.getDefault().getLanguage()).say("unit.finishFirst", file));
        } else {
            shell.opener().open(file);
        }
    }
}
