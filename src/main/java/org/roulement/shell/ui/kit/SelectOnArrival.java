package org.roulement.shell.ui.kit;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Selects the text of a date or an editable list when it gets the focus, so that typing replaces it. JavaFX does so for
 * plain fields only, and clears any other selection as the focus moves. So this is done just after, or at the first key
 * if that comes sooner.
 */
final class SelectOnArrival {
    private @Nullable TextField due;

    private SelectOnArrival() {}

    static void addTo(Scene scene) {
        SelectOnArrival selecting = new SelectOnArrival();
        scene.focusOwnerProperty().addListener((property, old, node) -> {
            selecting.due = editor(node);
            Platform.runLater(selecting::select);
        });
        scene.addEventFilter(KeyEvent.ANY, event -> selecting.select());
        scene.addEventFilter(InputMethodEvent.ANY, event -> selecting.select());
    }

    private static @Nullable TextField editor(@Nullable Node node) {
        if (node instanceof DatePicker date) {
            return date.getEditor();
        }
        return node instanceof ComboBox<?> box && box.isEditable() ? box.getEditor() : null;
    }

    private void select() {
        if (due != null) {
            due.selectAll();
            due = null;
        }
    }
}
