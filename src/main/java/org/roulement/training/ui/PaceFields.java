package org.roulement.training.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import org.roulement.core.base.Limits;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Scale;

/** The days from each level to the next: a number for each step, or none. */
final class PaceFields extends FlowPane {
    private final UiContext desk;
    private final List<TextField> fields = new ArrayList<>();
    private final List<Integer> usual;

    /** The usual days stand in for a blank, if there are any. */
    PaceFields(UiContext desk, List<Integer> days, List<Integer> usual) {
        super(10, 6);
        this.desk = desk;
        this.usual = usual;
        setAlignment(Pos.CENTER_LEFT);
        for (int step = 0; step < Scale.of(desk.unit()).top() - 1; step++) {
            TextField field = Typed.field("pace-" + (step + 1), days.isEmpty() ? "" : String.valueOf(days.get(step)));
            field.setPromptText(usual.isEmpty() ? "" : String.valueOf(usual.get(step)));
            field.setAccessibleText(name(step));
            field.setPrefColumnCount(3);
            fields.add(field);
            Label label = new Label((step + 1) + " → " + (step + 2));
            label.setMinWidth(USE_PREF_SIZE);
            label.setTooltip(new Tooltip(name(step)));
            getChildren().add(Controls.row(label, field));
        }
    }

    private String name(int step) {
        return desk.say("training.daysTo", Scale.of(desk.unit()).label(desk.words(), step + 2));
    }

    List<Integer> days() {
        return fields.stream().allMatch(field -> field.getText().isBlank())
                ? List.of()
                : IntStream.range(0, fields.size())
                        .mapToObj(step -> fields.get(step).getText().isBlank() && !usual.isEmpty()
                                ? usual.get(step)
                                : Integer.valueOf(
                                        Typed.whole(name(step), fields.get(step).getText(), 0, Limits.STAY_DAYS)))
                        .toList();
    }
}
