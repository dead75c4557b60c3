package org.roulement.ui.planning;

import java.time.Duration;
import javafx.scene.control.CheckBox;
import org.roulement.model.Limits;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.PeriodFields;

/** Asks which days to adapt, and how. */
final class AdaptForm {
    private static final Duration TIME = Duration.ofSeconds(20);

    private AdaptForm() {}

    static void open(Desk desk, PlanningModel model) {
        PeriodFields period = new PeriodFields(desk.words(), model.periodToAdapt());
        CheckBox keep = Controls.check("keep", desk.say("planning.keepHandEdits"), true);
        new Form(desk, desk.say("planning.adapt"))
                .wide(Controls.hint(desk.say("planning.adaptText")))
                .field(desk.say("form.from"), period)
                .field("", keep)
                .open(
                        desk.say("planning.propose"),
                        () -> model.adapt(Limits.checked(period.period()), keep.isSelected(), TIME));
    }
}
