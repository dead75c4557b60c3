package org.roulement.cycles.ui;

import java.time.LocalDate;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.roulement.core.base.Dated;
import org.roulement.core.edit.CycleDates;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CyclePattern;
import org.roulement.cycles.CycleWords;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The weeks that a cycle has had over time, side by side, and the way to take back a change that has not begun. */
final class EarlierWeeks {
    private EarlierWeeks() {}

    static void open(UiContext desk, Cycle cycle) {
        List<Dated.Change<CyclePattern>> changes = cycle.patterns().changes();
        FlowPane versions = Controls.named("versions", new FlowPane(24, 16));
        versions.setRowValignment(VPos.TOP);
        versions.getChildren()
                .add(version(
                        desk,
                        desk.say("versions.until", changes.get(0).from().minusDays(1)),
                        cycle,
                        cycle.patterns().first()));
        changes.forEach(change -> versions.getChildren()
                .add(version(desk, desk.say("versions.from", change.from()), cycle, change.value())));
        Form form = new Form(desk, cycle.name())
                .width(changes.size() == 1 ? 760 : 1_040)
                .wide(Controls.hint(desk.say("versions.weeks")))
                .wide(versions);
        LocalDate since = changes.get(changes.size() - 1).from();
        if (since.isAfter(desk.today())) {
            form.ending(
                    "take-back",
                    desk.say("versions.takeBack", since),
                    () -> desk.editAsDated(unit -> CycleDates.withdrawn(unit, cycle)));
        }
        form.inform();
    }

    private static Node version(UiContext desk, String title, Cycle cycle, CyclePattern pattern) {
        Cycle then = Cycle.bare(cycle.name(), Dated.always(pattern));
        VBox card = new VBox(
                6,
                Controls.entry(title, CycleWords.shape(desk.words(), then)),
                then.isDesigned() ? days(desk, pattern) : Controls.hint(desk.say("versions.blank")));
        card.setMinWidth(240);
        return card;
    }

    /** Seven to a row, with every code in full. */
    private static Node days(UiContext desk, CyclePattern pattern) {
        CodeColours colours = new CodeColours(desk.unit());
        CodeBook codes = new CodeBook(desk.unit());
        GridPane days = new GridPane(2, 2);
        for (int day = 0; day < pattern.length(); day++) {
            Label chip = Controls.chip(codes.split(pattern.codeAt(day)).main(), colours);
            chip.setText(CodeWords.symbol(pattern.codeAt(day)));
            chip.setMaxWidth(Double.MAX_VALUE);
            days.add(chip, day % 7, day / 7);
        }
        return days;
    }
}
