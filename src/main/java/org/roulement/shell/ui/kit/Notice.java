package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.util.Duration;

/** A sentence that asks for no answer. {@link Dialogs} gives it a place where it hides nothing. */
final class Notice extends Label {
    private final PauseTransition time = new PauseTransition();

    Notice() {
        setId("notice");
        getStyleClass().add("notice");
        setWrapText(true);
        setManaged(false);
        setVisible(false);
        setContentDisplay(ContentDisplay.RIGHT);
        setGraphicTextGap(14);
        time.setOnFinished(event -> setVisible(false));
    }

    /** For as long as it takes to read. */
    void pass(String text, boolean warning) {
        setGraphic(null);
        setText(text);
        pseudoClassStateChanged(Styles.STATE_DANGER, warning);
        setVisible(true);
        time.setDuration(Duration.millis(3_000 + 45.0 * text.length()));
        time.playFromStart();
    }

    void keep(String text, String dismiss) {
        pass(text, false);
        time.stop();
        Button button = Controls.button("dismiss", dismiss, null, () -> setVisible(false));
        button.setMinWidth(USE_PREF_SIZE);
        setGraphic(button);
    }
}
