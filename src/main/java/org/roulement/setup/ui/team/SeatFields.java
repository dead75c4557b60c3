package org.roulement.setup.ui.team;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Seat;
import org.roulement.core.work.Cycle;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** Someone's cycle, and their line on it. */
final class SeatFields implements Periods.Fields<Optional<Seat>> {
    private final UiContext desk;
    private final ComboBox<String> cycle;
    /** The days that are their own stay theirs for as long as the cycle is the same. */
    private Optional<Seat> shown = Optional.empty();

    private final TextField line = Typed.field("line", "");

    SeatFields(UiContext desk) {
        this.desk = desk;
        cycle = Controls.choice(
                "cycle",
                Lists.plus(
                        desk.unit().cycles().stream()
                                .filter(each -> !desk.unit().isDraft(each))
                                .map(Cycle::name)
                                .toList(),
                        ""),
                "",
                name -> name.isEmpty() ? desk.say("team.noCycle") : name);
        line.disableProperty().bind(cycle.valueProperty().isEqualTo(""));
        cycle.valueProperty().addListener((property, old, name) -> line.clear());
    }

    Node node(boolean withLine) {
        return withLine ? Controls.row(Controls.growing(cycle), new Label(desk.say("team.line")), line) : cycle;
    }

    @Override
    public void show(Optional<Seat> seat) {
        shown = seat;
        cycle.setValue(seat.map(Seat::cycle).orElse(""));
        line.setText(seat.map(Seat::line).map(String::valueOf).orElse(""));
    }

    @Override
    public Optional<Seat> read() {
        return cycle.getValue().isEmpty()
                ? Optional.empty()
                : Optional.of(new Seat(
                        cycle.getValue(),
                        line.getText().isBlank()
                                ? null
                                : Typed.whole(desk.say("team.line"), line.getText(), 1, Limits.CYCLE_DAYS),
                        shown.filter(seat -> seat.isOn(cycle.getValue()))
                                .map(Seat::ownDays)
                                .orElse(List.of())));
    }
}
