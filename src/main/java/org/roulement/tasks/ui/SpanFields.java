package org.roulement.tasks.ui;

import java.time.LocalDate;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Span;

/** A start and an end. */
final class SpanFields extends HBox {
    private final UiContext desk;
    private final TextField start;
    private final TextField end;

    SpanFields(UiContext desk, TimeSlot time) {
        super(8);
        this.desk = desk;
        start = Typed.field("start", time.start().toString());
        end = Typed.field("end", time.end().toString());
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(start, new Label("–"), end);
    }

    /** Sets the end so many minutes after the start. */
    void last(int minutes) {
        end.setText(Typed.time(desk.say("shifts.start"), start.getText())
                .plusMinutes(minutes)
                .toString());
    }

    Span span(LocalDate date) {
        return Span.written(
                date,
                new TimeSlot(
                        Typed.time(desk.say("shifts.start"), start.getText()),
                        Typed.time(desk.say("shifts.end"), end.getText())));
    }
}
