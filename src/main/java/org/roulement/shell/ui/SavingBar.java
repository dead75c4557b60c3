package org.roulement.shell.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.history.HistoryWords;
import org.roulement.io.history.PastEdit;
import org.roulement.io.text.Words;
import org.roulement.shell.Saving;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;

/** Says that edits are not in the unit's file yet, and why. It shows only then. */
final class SavingBar extends HBox {
    private final UiContext desk;
    private final Label text = Controls.named("saving", Controls.paragraph(""));
    private final Button retry;
    private final Button choose;
    private final Button copy;

    /** The last runs once one of two versions has been chosen. */
    SavingBar(UiContext desk, Workspace workspace, Runnable onChosen) {
        super(8);
        this.desk = desk;
        retry = Controls.button("save-again", desk.say("unit.reopen"), Feather.REFRESH_CW, workspace::tryNow);
        choose = Controls.primary(
                "choose-version", desk.say("versions.choose"), null, () -> compare(workspace, onChosen));
        copy = Controls.button(
                "save-copy",
                desk.say("saving.copy"),
                Feather.COPY,
                () -> desk.saveCopy(desk.say("saving.copy"), UnitFiles.STORE));
        List.of(retry, choose, copy).forEach(button -> Controls.styled(button, Styles.SMALL));
        getChildren().addAll(new FontIcon(Feather.HARD_DRIVE), text, Controls.spring(), copy, retry, choose);
        getStyleClass().add("proposal-bar");
        Controls.showIf(this, false);
        show(workspace.saving());
    }

    void show(Saving saving) {
        if (isVisible() && !saving.late() && !choose.isVisible()) {
            desk.dialogs().tell(desk.say("saving.done"));
        }
        Controls.showIf(this, saving.late());
        text.setText(sentence(desk.words(), saving)
                + (saving.hasTwoVersions() ? "" : " " + desk.say(saving.rescued() ? "saving.goOn" : "saving.stay")));
        Controls.showIf(choose, saving.hasTwoVersions());
        Controls.showIf(retry, saving.fault() != null && !saving.hasTwoVersions());
        pseudoClassStateChanged(Styles.STATE_WARNING, saving.fault() != null);
    }

    static String sentence(Words words, Saving saving) {
        Message fault = saving.fault();
        if (saving.hasTwoVersions()) {
            return words.say("versions.text");
        }
        if (fault == null) {
            return words.say("saving.slow", saving.waiting());
        }
        return words.say(
                "saving.failed",
                saving.waiting(),
                fault.key().equals("input.noSuchFile") ? Message.of("saving.gone") : fault);
    }

    private void compare(Workspace workspace, Runnable onChosen) {
        Unit ours = desk.unit();
        new Waiting(desk, desk.file())
                .run(
                        () -> PastEdit.between(
                                desk.features().json(),
                                desk.features().files(desk.settings()).read(desk.file()),
                                ours,
                                desk.now().toInstant()),
                        difference -> {
                            Consumer<Boolean> keep = mine -> new Waiting(
                                            desk.words(), desk.dialogs(), desk.say("wait.writing", desk.file()))
                                    .mustEnd()
                                    .run(
                                            () -> {
                                                workspace.choose(mine);
                                                return mine;
                                            },
                                            done -> onChosen.run());
                            boolean same = difference.cells().isEmpty()
                                    && difference.parts().isEmpty();
                            Form form = new Form(desk, desk.say("versions.title"))
                                    .width(680)
                                    .wide(Controls.paragraph(desk.say(same ? "versions.same" : "versions.differ")));
                            if (!same) {
                                form.wide(Controls.named(
                                        "difference",
                                        Controls.styled(
                                                Controls.paragraph(
                                                        new HistoryWords(desk.words(), ours).what(difference)),
                                                "tip")));
                            }
                            form.wide(Controls.hint(desk.say("versions.kept")));
                            form.ending("take-theirs", desk.say("versions.theirs"), () -> keep.accept(false));
                            form.open(desk.say("versions.ours"), () -> keep.accept(true));
                        });
    }
}
