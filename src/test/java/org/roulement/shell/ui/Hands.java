package org.roulement.shell.ui;

import static org.roulement.shell.ui.WindowTest.onWindow;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * The mouse and the keyboard. Events go in through the windowing system, as a user's do. TestFX's own robot sleeps
 * after each one; this waits only until the window has dealt with it.
 */
final class Hands {
    /** Further than two clicks may be apart and still make a double click. */
    private static final Point2D ASIDE = new Point2D(30, 0);

    private static final int DRAG_STEPS = 4;

    private Hands() {}

    /** Lets the window do what is queued, and what that queues in turn. */
    static void drain() {
        for (int turn = 0; turn < 5; turn++) {
            onWindow(() -> true);
        }
    }

    private static void act(Consumer<Robot> gesture) {
        onWindow(() -> {
            gesture.accept(new Robot());
            return true;
        });
        drain();
    }

    static void layOut() {
        for (Window window : List.copyOf(Window.getWindows())) {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }
    }

    static void click(Point2D place) {
        act(robot -> click(robot, place, 1));
    }

    private static void click(Robot robot, Point2D place, int times) {
        robot.mouseMove(place.add(ASIDE));
        robot.mouseMove(place);
        for (int click = 0; click < times; click++) {
            robot.mouseClick(MouseButton.PRIMARY);
        }
    }

    /**
     * Scrolls to a node and clicks in its middle. A click that lands on anything else is stopped there, so that it can
     * be tried again. Returns what went wrong, or nothing.
     */
    static String click(Node node, int times) {
        Scene scene = onWindow(node::getScene);
        if (scene == null) {
            return "it has left the window";
        }
        AtomicReference<String> miss = new AtomicReference<>("it is outside its window, or under another");
        EventHandler<MouseEvent> guard = event -> {
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                miss.set(isWithin(event, node) ? "" : "the click went to " + event.getTarget());
            }
            if (event.getButton() == MouseButton.PRIMARY && !miss.get().isEmpty()) {
                event.consume();
            }
        };
        act(robot -> {
            scene.addEventFilter(MouseEvent.ANY, guard);
            layOut();
            scrollTo(node);
            Bounds place = node.localToScreen(node.getLayoutBounds());
            if (place != null) {
                click(robot, new Point2D(place.getCenterX(), place.getCenterY()), times);
            }
        });
        act(robot -> scene.removeEventFilter(MouseEvent.ANY, guard));
        return miss.get();
    }

    private static boolean isWithin(MouseEvent event, Node node) {
        for (Node hit = event.getPickResult().getIntersectedNode(); hit != null; hit = hit.getParent()) {
            if (hit.equals(node)) {
                return true;
            }
        }
        return false;
    }

    private static void scrollTo(Node node) {
        for (Node outer = node.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ScrollPane pane) {
                Node content = pane.getContent();
                double shown = pane.getViewportBounds().getHeight();
                double hidden = content.getLayoutBounds().getHeight() - shown;
                double y = content.sceneToLocal(node.localToScene(node.getLayoutBounds()))
                        .getCenterY();
                if (hidden > 0 && Math.abs(y - pane.getVvalue() * hidden - shown / 2) > shown / 2 - 2) {
                    pane.setVvalue(Math.max(0, Math.min(1, (y - shown / 2) / hidden)));
                    layOut();
                }
            }
        }
    }

    static void drag(Point2D from, Point2D to) {
        act(robot -> {
            robot.mouseMove(from.add(ASIDE));
            robot.mouseMove(from);
            robot.mousePress(MouseButton.PRIMARY);
        });
        for (int step = 1; step <= DRAG_STEPS; step++) {
            Point2D place = from.interpolate(to, (double) step / DRAG_STEPS);
            act(robot -> robot.mouseMove(place));
        }
        act(robot -> robot.mouseRelease(MouseButton.PRIMARY));
    }

    /** Holds these keys down together. */
    static void push(KeyCode... keys) {
        act(robot -> {
            layOut();
            for (KeyCode key : keys) {
                robot.keyPress(real(key));
            }
            for (int index = keys.length - 1; index >= 0; index--) {
                robot.keyRelease(real(keys[index]));
            }
        });
    }

    private static KeyCode real(KeyCode key) {
        return key != KeyCode.SHORTCUT ? key : Menus.IS_MAC ? KeyCode.META : KeyCode.CONTROL;
    }

    /** The robot has keys and not characters, so a sign or an accent is sent straight to the focus. */
    static void write(char character) {
        String text = String.valueOf(character);
        if (text.matches("[a-z0-9 \\t\\n]")) {
            push(
                    switch (character) {
                        case ' ' -> KeyCode.SPACE;
                        case '\t' -> KeyCode.TAB;
                        case '\n' -> KeyCode.ENTER;
                        default -> KeyCode.getKeyCode(String.valueOf(Character.toUpperCase(character)));
                    });
        } else if (text.matches("[A-Z]")) {
            push(KeyCode.SHIFT, KeyCode.getKeyCode(text));
        } else {
            act(robot -> Window.getWindows().stream()
                    .filter(window -> window instanceof Stage && window.isFocused())
                    .findFirst()
                    .orElseThrow()
                    .getScene()
                    .getFocusOwner()
                    .fireEvent(
                            new KeyEvent(KeyEvent.KEY_TYPED, text, "", KeyCode.UNDEFINED, false, false, false, false)));
        }
    }
}
