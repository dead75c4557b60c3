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
    private static final double LEAST_WIDTH = 1_180;
    private static final double LEAST_HEIGHT = 620;
    private static final double STEP = 40;

    private Placement() {}

    /**
     * Gives two windows half of the screen each if it is wide enough, and else sets the second a step off the first.
     * Returns its size.
     */
    static Dimension2D beside(Stage first, Stage second) {
        Rectangle2D screen =
                Screen.getScreensForRectangle(first.getX(), first.getY(), first.getWidth(), first.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        boolean halves = screen.getWidth() >= 2 * LEAST_WIDTH;
        Dimension2D size = new Dimension2D(
                halves ? screen.getWidth() / 2 : Math.min(LEAST_WIDTH, screen.getWidth()),
                Math.min(first.getHeight(), screen.getHeight() - STEP));
        if (halves) {
            first.setMaximized(false);
            first.setX(screen.getMinX());
            first.setWidth(size.getWidth());
        }
        second.setX(screen.getMaxX() - size.getWidth());
        second.setY(Math.min(first.getY() + (halves ? 0 : STEP), screen.getMaxY() - size.getHeight()));
        open(second, size, screen);
        return size;
    }

    /** Returns the size that it gave the window. */
    static Dimension2D restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double leastWidth = Math.min(LEAST_WIDTH, screen.getWidth());
        double leastHeight = Math.min(LEAST_HEIGHT, screen.getHeight());
        Dimension2D size = new Dimension2D(
                Math.max(leastWidth, Math.min(settings.recall("width", 1_560), screen.getWidth())),
                Math.max(leastHeight, Math.min(settings.recall("height", 970), screen.getHeight())));
        open(stage, size, screen);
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

    private static void open(Stage stage, Dimension2D size, Rectangle2D screen) {
        stage.setWidth(size.getWidth());
        stage.setHeight(size.getHeight());
        // On Linux a stage may open at its least size, whatever size it asks for. So the two agree until it is up.
        stage.setMinWidth(size.getWidth());
        stage.setMinHeight(size.getHeight());
        PauseTransition opening = new PauseTransition(Duration.seconds(1));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
    }

    private static void remember(Stage stage, Settings settings) {
        settings.remember("maximised", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(settings::remember);
        }
    }
}
