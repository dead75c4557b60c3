package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows dialogs and passing notices over the window's content, so that nothing gets lost behind the window. */
public final class Dialogs extends StackPane {
    private static final Duration UNSEEN_WAIT = Duration.millis(400);
    private static final double NOTICE_MARGIN = 12;

    private final StackPane content = new StackPane();
    private final Notice notice = new Notice();
    private final Deque<Layer> layers = new ArrayDeque<>();

    private final IntegerProperty waits = new SimpleIntegerProperty();
    private final Attempt attempt = new Attempt();

    private record Layer(Node scrim, Node covered, @Nullable Node focusedBefore) {}

    public Dialogs() {
        getChildren().addAll(content, notice);
        notice.visibleProperty().addListener(changed -> requestLayout());
        notice.textProperty().addListener(changed -> requestLayout());
    }

    /** A notice lies in the empty end of the menu bar. If it does not fit there, it takes a band of its own below. */
    @Override
    protected void layoutChildren() {
        double band = 0;
        if (notice.isVisible()) {
            double width = Math.ceil(notice.prefWidth(-1));
            double height = Math.ceil(notice.prefHeight(-1));
            if (content.lookup(".menu-bar") instanceof Region menus
                    && width + NOTICE_MARGIN <= getWidth() - menus.prefWidth(-1)
                    && height <= menus.prefHeight(-1)) {
                notice.resizeRelocate(
                        getWidth() - width - NOTICE_MARGIN / 2,
                        Math.floor((menus.prefHeight(-1) - height) / 2),
                        width,
                        height);
            } else {
                band = Math.ceil(notice.prefHeight(getWidth()));
                notice.resizeRelocate(0, getHeight() - band, getWidth(), band);
            }
        }
        for (Node child : getManagedChildren()) {
            layoutInArea(child, 0, 0, getWidth(), getHeight() - band, 0, HPos.CENTER, VPos.CENTER);
        }
    }

    public void setContent(Node node) {
        content.getChildren().setAll(node);
    }

    /** Opens a dialog, over any that is open. Escape closes it. Returns the way to close it. */
    public Runnable open(Region dialog, Node focus) {
        Layer layer = push(dialog, focus, null);
        layer.covered().setDisable(true);
        return () -> close(layer);
    }

    /** The same, for a wait that is nearly always short: it stops input at once, and shows only if it lasts. */
    public Runnable openWait(Region dialog, Runnable onEscape) {
        Layer layer = push(dialog, dialog, onEscape);

        layer.scrim().setOpacity(0);
        dialog.setMouseTransparent(true);
        PauseTransition unseen = new PauseTransition(UNSEEN_WAIT);
        unseen.setOnFinished(event -> {
            if (layers.contains(layer)) {
                layer.scrim().setOpacity(1);
                dialog.setMouseTransparent(false);
                layer.covered().setDisable(true);
            }
        });
        unseen.play();
        waits.set(waits.get() + 1);
        return () -> {
            if (layers.contains(layer)) {
                waits.set(waits.get() - 1);
            }
            close(layer);
        };
    }

    private Layer push(Region dialog, Node focus, @Nullable Runnable onEscape) {
        StackPane scrim = Controls.styled(new StackPane(Controls.styled(dialog, "dialog")), "scrim");
        Layer layer = new Layer(
                scrim,
                layers.isEmpty() ? content : layers.element().scrim(),
                getScene().getFocusOwner());
        // A filter, because some controls swallow Escape. An open list or calendar still gets it first.
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                requireNonNullElse(onEscape, (Runnable) () -> close(layer)).run();
                event.consume();
            }
        });
        layers.push(layer);
        getChildren().add(getChildren().size() - 1, scrim);
        scrim.applyCss();
        focus.requestFocus();
        return layer;
    }

    private void close(Layer layer) {
        if (layers.remove(layer)) {
            getChildren().remove(layer.scrim());
            content.setDisable(!layers.isEmpty());
            if (!layers.isEmpty()) {
                layers.element().scrim().setDisable(false);
            }
            Node before = layer.focusedBefore();
            if (before != null && before.getScene() != null) {
                before.requestFocus();
            }
        }
    }

    Attempt attempt() {
        return attempt;
    }

    /** Whether a wait is open, seen or not. */
    public BooleanBinding waiting() {
        return waits.greaterThan(0);
    }

    public boolean isOpen() {
        return !layers.isEmpty();
    }

    /** Says something for a few seconds, without asking for an answer. */
    public void tell(String text) {
        notice.pass(text, false);
    }

    public void warn(String text) {
        notice.pass(text, true);
    }

    /** A notice that stays until its button is pressed, or another comes. */
    public void keep(String text, String dismiss) {
        notice.keep(text, dismiss);
    }
}
