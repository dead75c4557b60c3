package org.roulement.training.ui;

import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Gain;
import org.roulement.training.TrainingEdits;
import org.roulement.training.check.TrainingCheck;

/** Turns competence into dated skills, on the manager's word. What is already reached is ticked. */
final class ConfirmForm {
    private ConfirmForm() {}

    static void open(UiContext desk, TrainingCheck check) {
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
