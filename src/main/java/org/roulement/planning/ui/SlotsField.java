package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** Stretches of time, a line for each, which are added and removed. A line that is left empty counts for nothing. */
final class SlotsField extends VBox {
    private static final int MOST = 12;

    private record Line(TextField start, TextField end) {}

    private final UiContext desk;
    private final List<Line> lines = new ArrayList<>();
    private final Button more;
    private int made;

    SlotsField(UiContext desk, String addLabel, List<TimeSlot> slots) {
        super(6);
        this.desk = desk;
        more = Controls.styled(
                Controls.button(
                        "add-times", addLabel, Feather.PLUS, () -> add("", "").requestFocus()),
                Styles.FLAT);
        getChildren().add(more);
        slots.forEach(slot -> add(slot.start().toString(), slot.end().toString()));
        if (slots.isEmpty()) {
            add("", "");
        }
    }

    private TextField add(String start, String end) {
        String suffix = made == 0 ? "" : "-" + made;
        made++;
        Line line = new Line(Typed.field("start" + suffix, start), Typed.field("end" + suffix, end));
        line.start().setAccessibleText(desk.say("real.start"));
        line.end().setAccessibleText(desk.say("real.end"));
        HBox row = Controls.row(line.start(), new Label("–"), line.end());
        row.getChildren().add(Controls.icon("drop-times" + suffix, desk.say("days.removeTimes"), Feather.X, () -> {
            lines.remove(line);
            more.setDisable(false);
            more.requestFocus();
            getChildren().remove(row);
        }));
        getChildren().add(lines.size(), row);
        lines.add(line);
        more.setDisable(lines.size() >= MOST);
        return line.start();
    }

    /** The field that the keyboard starts on. */
    Node first() {
        return lines.get(0).start();
    }

    /** Throws {@link BadInput} for a time that cannot be read. */
    List<TimeSlot> slots() {
        return lines.stream()
                .filter(line -> !line.start().getText().isBlank()
                        || !line.end().getText().isBlank())
                .map(line -> new TimeSlot(
                        Typed.time(desk.say("real.start"), line.start().getText()),
                        Typed.time(desk.say("real.end"), line.end().getText())))
                .toList();
    }
}
