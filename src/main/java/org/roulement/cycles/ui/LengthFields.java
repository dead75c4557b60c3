package org.roulement.cycles.ui;

import java.time.temporal.IsoFields;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.core.base.Limits;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A cycle's length: in weeks, or in days with how far apart its teams are. */
final class LengthFields extends VBox {
    /** The weeks of the shortest cycle that is drawn to fit a year. */
    private static final int QUARTER = 13;

    private final UiContext desk;
    private final TextField length;
    private final TextField apart;
    private final ComboBox<Boolean> weekly;
    private final CheckBox restarts;
    private final TextField restartWeek;

    LengthFields(UiContext desk, Cycle shown) {
        super(8);
        this.desk = desk;
        length = Typed.field("weeks", String.valueOf(shown.isWeekly() ? shown.weeks() : shown.length()));
        apart = Typed.field("apart", String.valueOf(shown.isWeekly() ? 2 : shown.apart()));
        weekly = Controls.choice(
                "counted-in",
                List.of(true, false),
                shown.isWeekly(),
                is -> desk.say(is ? "cycles.inWeeks" : "cycles.inDays"));
        HBox teams = Controls.row(new Label(desk.say("cycles.apart")), apart);
        teams.visibleProperty().bind(weekly.valueProperty().isEqualTo(false));
        Label note = Controls.hint("");
        note.textProperty()
                .bind(weekly.valueProperty().map(is -> desk.say(is ? "cycles.weeksNote" : "cycles.daysNote")));
        Integer week = shown.pattern().restartWeek();
        restarts = Controls.check("restarts", desk.say("cycles.restarts"), week != null);
        restartWeek = Typed.field(
                "restart-week",
                String.valueOf(
                        week == null
                                ? Math.min(52, desk.unit().start().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR))
                                : week));
        restartWeek.disableProperty().bind(restarts.selectedProperty().not());
        HBox yearly = Controls.row(restarts, restartWeek);
        yearly.visibleProperty()
                .bind(weekly.valueProperty()
                        .isEqualTo(true)
                        .and(restarts.selectedProperty()
                                .or(Bindings.createBooleanBinding(
                                        () -> length.getText().strip().matches("\\d{1,3}")
                                                && Integer.parseInt(
                                                                length.getText().strip())
                                                        >= QUARTER,
                                        length.textProperty()))));
        yearly.managedProperty().bind(yearly.visibleProperty());
        getChildren().addAll(Controls.row(length, weekly, teams), note, yearly);
    }

    /** A blank cycle of this length. */
    Cycle cycle(String name) {
        String label = desk.say("cycles.length");
        if (weekly.getValue()) {
            return Cycle.toDesign(name, Typed.whole(label, length.getText(), 1, Limits.CYCLE_WEEKS))
                    .withRestartWeek(
                            restarts.isSelected()
                                    ? Typed.whole(desk.say("cycles.restartWeek"), restartWeek.getText(), 1, 52)
                                    : null);
        }
        int days = Typed.whole(label, length.getText(), 2, Limits.CYCLE_DAYS);
        return Cycle.inDays(name, days, Typed.whole(desk.say("cycles.apart"), apart.getText(), 1, days - 1));
    }
}
