package org.roulement.setup.ui.needs;

import java.time.LocalTime;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A start and an end. */
final class SlotFields extends HBox {
    private final UiContext desk;
    private final TextField start;
    private final TextField end;

    SlotFields(UiContext desk, String idSuffix, @Nullable TimeSlot time) {
        super(8);
        this.desk = desk;
        start = Typed.field("start" + idSuffix, time == null ? "" : time.start().toString());
        end = Typed.field("end" + idSuffix, time == null ? "" : time.end().toString());
        start.setAccessibleText(desk.say("shifts.start"));
        end.setAccessibleText(desk.say("shifts.end"));
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(start, new Label("–"), end);
    }

    void prompt(String from, String to) {
        start.setPromptText(from);
        end.setPromptText(to);
    }

    void onStartChanged(Runnable action) {
        start.textProperty().addListener(changed -> action.run());
    }

    @Override
    public void requestFocus() {
        start.requestFocus();
    }

    boolean isBlank() {
        return start.getText().isBlank() && end.getText().isBlank();
    }

    /** Nothing while what is typed is no time. */
    Optional<LocalTime> start() {
        try {
            return Optional.of(Typed.time("", start.getText()));
        } catch (BadInput unfinished) {
            return Optional.empty();
        }
    }

    TimeSlot slot() {
        return new TimeSlot(
                Typed.time(desk.say("shifts.start"), start.getText()),
                Typed.time(desk.say("shifts.end"), end.getText()));
    }
}
