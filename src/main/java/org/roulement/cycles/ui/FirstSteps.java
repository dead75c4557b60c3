package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;

/** What a unit with no cycle shows: the guide, or else the three steps to a first one, and which are done. */
final class FirstSteps {
    private FirstSteps() {}

    static Node of(UiContext desk, Runnable newCycle, Runnable templates) {
        Unit unit = desk.unit();
        boolean needs = !unit.usualNeeds().isEmpty();
        boolean people = !unit.people().isEmpty();
        return Controls.empty(
                Feather.REPEAT,
                desk.say("cycles.emptyTitle"),
                desk.say("cycles.emptyText"),
                Controls.primary("guide", desk.say("guide.open"), Feather.COMPASS, () -> desk.run("welcome.new")),
                step(
                        "step-needs",
                        desk.say("cycles.stepNeeds"),
                        needs,
                        () -> desk.place().set(Place.NEEDS)),
                step(
                        "step-team",
                        desk.say("cycles.stepTeam"),
                        people,
                        () -> desk.place().set(Place.TEAM)),
                step("step-cycle", desk.say("cycles.stepCycle"), false, newCycle),
                Controls.styled(
                        Controls.button("templates", desk.say("templates.button"), Feather.GRID, templates),
                        Styles.FLAT));
    }

    private static Button step(String id, String text, boolean done, Runnable action) {
        Feather icon = done ? Feather.CHECK_CIRCLE : Feather.CIRCLE;
        Button button = Controls.button(id, text, icon, action);
        button.setMinWidth(380);
        button.setAlignment(Pos.CENTER_LEFT);
        return button;
    }
}
