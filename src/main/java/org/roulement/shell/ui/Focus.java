package org.roulement.shell.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;

/** Where the keyboard goes on arriving at a screen. */
final class Focus {
    /** The share of a screen from which a grid or a list is what the screen is about. */
    private static final double MAIN_SHARE = 0.15;

    private Focus() {}

    /** To its grid or its table, or else to its first control. The screen must have been laid out. */
    static void into(Node screen) {
        List<Node> stops = stops(screen).toList();
        stops.stream()
                .filter(node -> !(node instanceof ButtonBase || node instanceof TabPane))
                .filter(node -> area(node) > MAIN_SHARE * area(screen))
                .max(Comparator.comparingDouble(Focus::area))
                .or(() -> stops.stream().findFirst())
                .orElse(screen)
                .requestFocus();
    }

    /** What Tab stops at, in its order. */
    static Stream<Node> stops(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node).filter(Node::isFocusTraversable),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Focus::stops)
                        : Stream.empty());
    }

    private static double area(Node node) {
        return node.getLayoutBounds().getWidth() * node.getLayoutBounds().getHeight();
    }
}
