package org.roulement.ui;

import java.util.Map;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.roulement.app.Settings;

/** Puts the window back where it was last closed, if a screen is still there. */
final class Placement {
    private Placement() {}

    /** Returns the size for its scene. */
    static Dimension2D restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(1_180, screen.getWidth()));
        stage.setMinHeight(Math.min(620, screen.getHeight()));
        Dimension2D size = new Dimension2D(
                Math.max(stage.getMinWidth(), Math.min(settings.recall("width", 1_560), screen.getWidth())),
                Math.max(stage.getMinHeight() - 32, Math.min(settings.recall("height", 940), screen.getHeight() - 32)));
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
            Map.of(
                            "x",
                            stage.getX(),
                            "y",
                            stage.getY(),
                            "width",
                            stage.getScene().getWidth(),
                            "height",
                            stage.getScene().getHeight())
                    .forEach(settings::remember);
        }
    }
}
