package org.roulement.cycles.ui;

import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Explanation;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** Why no cycle exists, and a button for each change that would mend it. */
final class WhyNotPane {
    private WhyNotPane() {}

    static Node of(UiContext desk, Unit request, Explanation why, Consumer<Explanation.Remedy> onApply) {
        WhyNotWords said = new WhyNotWords(desk.words(), request, why);
        VBox pane = Controls.named(
                "why-not", new VBox(8, Controls.heading(desk.say("cycles.why")), Controls.paragraph(said.lead())));
        said.reasons().forEach(reason -> pane.getChildren().add(Controls.styled(Controls.paragraph(reason), "reason")));
        Label remedies = Controls.heading(desk.say("cycles.remedies"));
        remedies.setPadding(new Insets(10, 0, 0, 0));
        pane.getChildren().addAll(remedies, Controls.paragraph(said.remediesLead()));
        for (Explanation.Remedy remedy : why.remedies()) {
            pane.getChildren()
                    .add(Controls.styled(
                            Controls.row(
                                    Controls.paragraph(said.remedy(remedy)),
                                    Controls.spring(),
                                    Controls.button(
                                            "remedy-" + why.remedies().indexOf(remedy),
                                            desk.say("form.apply"),
                                            Feather.CHECK,
                                            () -> onApply.accept(remedy))),
                            "rule-card"));
        }
        pane.setMaxWidth(900);
        pane.setPadding(new Insets(4, 14, 4, 2));
        return Controls.growing(Controls.scrolling(new VBox(pane)));
    }
}
