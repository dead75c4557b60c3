package org.roulement.shell.ui;

import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.roulement.shell.Settings;

/** Puts the window back where it was last closed, if a screen is still there. */
final class Placement {
    private Placement() {}

    /** Returns the size that it gave the window. */
    static Dimension2D restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double leastWidth = Math.min(1_180, screen.getWidth());
        double leastHeight = Math.min(620, screen.getHeight());
        Dimension2D size = new Dimension2D(
                Math.max(leastWidth, Math.min(settings.recall("width", 1_560), screen.getWidth())),
                Math.max(leastHeight, Math.min(settings.recall("height", 970), screen.getHeight())));
        stage.setWidth(size.getWidth());
        stage.setHeight(size.getHeight());
        // On Linux a stage may open at its least size, whatever size it asks for. So the two agree until it is up.
        stage.setMinWidth(size.getWidth());
        stage.setMinHeight(size.getHeight());
        PauseTransition opening = new PauseTransition(Duration.seconds(1));
        opening.setOnFinished(event -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
        double x = settings.recall("x", -1e5);
        double y = settings.recall("y", -1e5);
        if (!Screen.getScreensForRectangle(x + 100, y + 10, 200, 20).isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.setMaximized(settings.recall("maximised").map(Boolean::valueOf).orElse(screen.getWidth() < 1_500));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> remember(stage, settings));
        return size;
    }

    private static void remember(Stage stage, Settings settings) {
        settings.remember("maximised", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(settings::remember);
        }
    }
}
