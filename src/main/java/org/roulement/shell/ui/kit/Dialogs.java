package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows dialogs and passing notices over the window's content, so that nothing gets lost behind the window. */
public final class Dialogs extends StackPane {
    private final StackPane content = new StackPane();
    private final Label notice = Controls.named("notice", Controls.styled(Controls.paragraph(""), "notice"));
    private final PauseTransition noticeTime = new PauseTransition();
    private final Deque<Layer> layers = new ArrayDeque<>();

    private final Attempt attempt = new Attempt();

    private record Layer(Node scrim, Node covered, @Nullable Node focusedBefore) {}

    public Dialogs() {
        getChildren().addAll(content, notice);
        setAlignment(notice, Pos.BOTTOM_CENTER);
        setMargin(notice, new Insets(0, 0, 64, 0));
        notice.setVisible(false);
        notice.setMouseTransparent(true);
        noticeTime.setOnFinished(event -> notice.setVisible(false));
    }

    public void setContent(Node node) {
        content.getChildren().setAll(node);
    }

    /** Opens a dialog, over any that is open. Escape closes it. Returns the way to close it. */
    public Runnable open(Region dialog, Node focus) {
        StackPane scrim = Controls.styled(new StackPane(Controls.styled(dialog, "dialog")), "scrim");
        Layer layer = new Layer(
                scrim,
                layers.isEmpty() ? content : layers.element().scrim(),
                getScene().getFocusOwner());
        Runnable close = () -> close(layer);
        // A filter, because some controls swallow Escape. An open list or calendar still gets it first.
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        });
        layers.push(layer);
        layer.covered().setDisable(true);
        getChildren().add(getChildren().size() - 1, scrim);
        scrim.applyCss();
        focus.requestFocus();
        return close;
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

    public boolean isOpen() {
        return !layers.isEmpty();
    }

    /** Says something for a few seconds, without asking for an answer. */
    public void tell(String text) {
        show(text, false);
    }

    public void warn(String text) {
        show(text, true);
    }

    private void show(String text, boolean warning) {
        notice.setText(text);
        notice.pseudoClassStateChanged(Styles.STATE_DANGER, warning);
        notice.setVisible(true);
        noticeTime.setDuration(Duration.millis(3_000 + 45.0 * text.length()));
        noticeTime.playFromStart();
    }
}
