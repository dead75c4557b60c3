package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.planning.advice.Gap;
import org.roulement.planning.advice.OutsideBookings;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** The ways to fill a gap: a colleague, or outside help, which is asked for and then confirmed. */
public final class GapActions {
    private GapActions() {}

    /** Each first runs {@code leaving}, for a list that the gap's filling would outdate. */
    public static FlowPane of(UiContext desk, Gap gap, int index, Runnable leaving) {
        FlowPane buttons = new FlowPane(6, 4);
        BiConsumer<Button, Runnable> add = (button, action) -> {
            button.setOnAction(event -> {
                leaving.run();
                action.run();
            });
            buttons.getChildren().add(Controls.styled(button, "compact"));
        };
        if (gap.shifts().isEmpty()) {
            return buttons;
        }
        add.accept(
                button("fill-" + index, desk.say("gaps.whoCan")),
                () -> ReplaceDialog.open(desk, desk.say("gaps.whoCan"), gap.shifts(), gap.date()));
        List<OutsideHelp> asked = OutsideBookings.askedFor(desk.unit(), gap);
        if (!gap.length().isZero() && asked.size() < gap.missing()) {
            add.accept(
                    button("outside-" + index, desk.say("outside.ask")),
                    () -> OutsideHelpForm.ask(desk, gap.shifts(), gap.place().role()));
        }
        asked.forEach(help -> add.accept(
                Controls.styled(
                        button(
                                "confirm-help-" + index,
                                desk.say(
                                        "outside.confirm",
                                        help.name().isEmpty() ? desk.say("origin." + help.origin()) : help.name())),
                        Styles.ACCENT),
                () -> desk.tryEdit(unit -> OutsideBookings.confirm(unit, help))));
        return buttons;
    }

    private static Button button(String id, String text) {
        return Controls.button(id, text, null, () -> {});
    }
}
