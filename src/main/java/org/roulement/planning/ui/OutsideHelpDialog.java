package org.roulement.planning.ui;

import java.util.Comparator;
import javafx.beans.value.ChangeListener;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.OutsideWords;
import org.roulement.planning.advice.OutsideBookings;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.UiContext;

/** All the outside help, and what it adds up to month by month. */
final class OutsideHelpDialog {
    private OutsideHelpDialog() {}

    static void open(UiContext desk) {
        ItemTable<OutsideHelp> table = new ItemTable<>(
                desk,
                "outside",
                help -> OutsideHelpForm.change(desk, help),
                help -> desk.tryEdit(unit -> OutsideBookings.put(unit, help, null)));
        table.column(
                desk.say("page.day"),
                150,
                help -> desk.words().dates().brief(help.date()) + " "
                        + help.date().getYear(),
                OutsideHelp::date);
        table.codeColumn(
                desk,
                desk.say("replace.shift"),
                150,
                OutsideHelp::shift,
                help -> CodeWords.name(desk.words(), desk.unit(), help.shift()));
        table.column(desk.say("form.name"), 240, help -> OutsideWords.who(desk.words(), help));
        table.column(
                desk.say("outside.state"),
                110,
                help -> desk.say(help.confirmed() ? "outside.confirmed" : "outside.asked"));
        table.setPlaceholder(Controls.hint(desk.say("outside.none")));
        table.setPrefHeight(380);
        VBox totals = Controls.styled(Controls.named("outside-totals", new VBox(8)), "panel");
        totals.setMinWidth(280);
        ChangeListener<Unit> refresh = (property, old, unit) -> {
            table.show(unit.outsideHelp().stream()
                    .sorted(Comparator.comparing(OutsideHelp::date).reversed())
                    .toList());
            totals.getChildren().setAll(Controls.heading(desk.say("outside.byMonth")));
            OutsideBookings.byMonth(unit)
                    .forEach(total -> totals.getChildren()
                            .add(
                                    1,
                                    Controls.entry(
                                            desk.words()
                                                            .capitalised(desk.words()
                                                                    .dates()
                                                                    .month(total.month())) + " · "
                                                    + desk.say("origin." + total.origin()),
                                            desk.say("outside.total", total.shifts(), total.hours())
                                                    + (total.asked() == 0
                                                            ? ""
                                                            : " · " + desk.say("outside.stillAsked", total.asked())))));
        };
        refresh.changed(desk.unitProperty(), desk.unit(), desk.unit());
        desk.unitProperty().addListener(refresh);
        new Form(desk, desk.say("outside.ask"))
                .width(1040)
                .onClosed(() -> desk.unitProperty().removeListener(refresh))
                .wide(new HBox(18, Controls.growing(new VBox(8, table.buttons(), table)), totals))
                .inform();
    }
}
