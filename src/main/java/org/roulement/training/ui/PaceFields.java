package org.roulement.training.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.roulement.core.base.Limits;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The days from each level to the next: three numbers, or none. */
final class PaceFields extends HBox {
    private final UiContext desk;
    private final List<TextField> fields = new ArrayList<>();
    private final List<Integer> usual;

    /** The usual days stand in for a blank, if there are any. */
    PaceFields(UiContext desk, List<Integer> days, List<Integer> usual) {
        super(6);
        this.desk = desk;
        this.usual = usual;
        setAlignment(Pos.CENTER_LEFT);
        for (int step = 0; step < 3; step++) {
            TextField field = Typed.field("pace-" + (step + 1), days.isEmpty() ? "" : String.valueOf(days.get(step)));
            field.setPromptText(usual.isEmpty() ? "" : String.valueOf(usual.get(step)));
            field.setAccessibleText(name(step));
            field.setPrefColumnCount(3);
            fields.add(field);
            Label label = new Label((step + 1) + " → " + (step + 2));
            label.setMinWidth(USE_PREF_SIZE);
            getChildren().addAll(label, field);
        }
    }

    private String name(int step) {
        return desk.say("training.daysTo", step + 2);
    }

    List<Integer> days() {
        return fields.stream().allMatch(field -> field.getText().isBlank())
                ? List.of()
                : IntStream.range(0, 3)
                        .mapToObj(step -> fields.get(step).getText().isBlank() && !usual.isEmpty()
                                ? usual.get(step)
                                : Integer.valueOf(
                                        Typed.whole(name(step), fields.get(step).getText(), 0, Limits.STAY_DAYS)))
                        .toList();
    }
}
