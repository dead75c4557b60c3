package org.roulement.ui.training;

import org.roulement.app.TrainingEdits;
import org.roulement.model.Gain;
import org.roulement.model.Unit;
import org.roulement.rules.training.TrainingCheck;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.Ticks;

/** Turns competence into dated skills, on the manager's word. What is already reached is ticked. */
final class ConfirmForm {
    private ConfirmForm() {}

    static void open(Desk desk, TrainingCheck check) {
        Unit unit = check.unit();
        Ticks<Gain> ticks = new Ticks<>(
                        "gain",
                        TrainingEdits.unconfirmed(check),
                        gain -> !gain.from().isAfter(desk.today()),
                        gain -> desk.say(
                                "training.gain",
                                unit.nameOf(gain.person()),
                                TrainingEdits.post(unit, gain.post()).skillGained(),
                                gain.from()))
                .inColumns(340);
        new Form(desk, desk.say("training.confirmTitle"))
                .width(780)
                .wide(Controls.paragraph(desk.say("training.confirmHint")))
                .wide(ticks.withAllOrNone(desk))
                .open(
                        desk.say("training.confirmThem"),
                        () -> desk.edit(now -> TrainingEdits.confirm(now, ticks.ticked())));
    }
}
