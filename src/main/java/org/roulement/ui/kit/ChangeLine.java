package org.roulement.ui.kit;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.roulement.model.Change;
import org.roulement.solver.advice.Reasons;
import org.roulement.text.AdviceWords;

/** A change, and beside it why. */
public final class ChangeLine {
    private ChangeLine() {}

    public static HBox of(Desk desk, Reasons reasons, Change change) {
        AdviceWords said = new AdviceWords(desk.words(), desk.unit());
        Label what = Controls.paragraph(said.change(change));
        what.setMinWidth(340);
        what.setPrefWidth(340);
        return new HBox(10, what, Controls.hint(said.why(reasons, change)));
    }
}
