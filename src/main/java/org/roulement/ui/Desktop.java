package org.roulement.ui;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.roulement.app.Settings;

/** Starts JavaFX and opens the window. */
public final class Desktop {
    /** Held, so that its level is not collected with it. JavaFX warns there of being on the class path. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /** Returns when the window is closed, or at once with false if there is no display. */
    public static boolean open(@Nullable Path unit, @Nullable String language) {
        if (System.getProperty("os.name").equals("Linux")
                && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return false;
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // Sub-pixel smoothing leaves coloured fringes on the grid's small codes.
        System.setProperty("prism.lcdtext", "false");
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    show(unit, language, () -> closed.complete(true));
                } catch (RuntimeException fault) {
                    closed.completeExceptionally(fault);
                }
            });
        } catch (UnsupportedOperationException noDisplay) {
            return false;
        }
        return closed.join();
    }

    private static void show(@Nullable Path unit, @Nullable String language, Runnable onClosed) {
        Settings settings = new Settings(Settings.usualFolder());
        Stage stage = new Stage();
        Shell shell = new Shell(
                stage,
                settings,
                new SystemFilePicker(stage),
                language == null
                        ? settings.language().orElse(Locale.getDefault().getLanguage())
                        : language);
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> shell.report(fault));
        Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(1024, screen.getWidth()));
        stage.setMinHeight(Math.min(600, screen.getHeight()));
        stage.setMaximized(screen.getWidth() < 1500);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(onClosed));
        Platform.setImplicitExit(false);
        shell.show(Math.min(1560, screen.getWidth()), Math.min(940, screen.getHeight() - 32));
        if (unit != null) {
            shell.opener().open(unit);
        }
    }
}
