package org.roulement.planning.ui;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.roulement.core.entry.Change;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Reasons;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A change, and beside it why. */
public final class ChangeLine {
    private ChangeLine() {}

    public static HBox of(UiContext desk, Reasons reasons, Change change) {
        AdviceWords said = new AdviceWords(desk.words(), desk.unit());
        Label what = Controls.paragraph(said.change(change));
        what.setMinWidth(340);
        what.setPrefWidth(340);
        return new HBox(10, what, Controls.hint(said.why(reasons, change)));
    }
}
