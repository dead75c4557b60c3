package org.roulement.shell.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.history.HistoryWords;
import org.roulement.io.history.PastEdit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;

/** The past edits in words, the latest first. Any one can be taken back alone. */
public final class HistoryDialog {
    private static final int CELLS_NAMED = 6;

    private final UiContext desk;
    private final HistoryWords said;
    private final Form form;

    private HistoryDialog(UiContext desk) {
        this.desk = desk;
        said = new HistoryWords(desk.words(), desk.unit());
        form = new Form(desk, desk.say("history.title")).width(820);
    }

    public static void open(UiContext desk) {
        new Waiting(desk, desk.file()).run(desk::history, edits -> new HistoryDialog(desk).show(edits));
    }

    private void show(List<PastEdit> edits) {
        if (edits.isEmpty()) {
            form.width(520).wide(Controls.paragraph(desk.say("history.none"))).inform();
            return;
        }
        form.wide(Controls.hint(desk.say("history.text")))
                .wide(Controls.cards(
                        "history",
                        IntStream.range(0, edits.size()).boxed().toList(),
                        Math.min(450, 50.0 * edits.size() + 20),
                        index -> Controls.row(
                                Controls.growing(
                                        Controls.entry(said.what(edits.get(index)), said.when(edits.get(index)))),
                                Controls.button(
                                        "revert-" + index,
                                        desk.say("history.revert"),
                                        Feather.ROTATE_CCW,
                                        () -> ask(edits.get(index))))))
                .inform();
    }

    private void ask(PastEdit edit) {
        List<Change> cells = edit.overtakenCells(desk.unit());
        List<String> touched = Stream.concat(
                        cells.stream()
                                .limit(CELLS_NAMED)
                                .map(cell -> desk.unit().nameOf(cell.person()) + " · "
                                        + desk.words().dates().brief(cell.date())),
                        edit.overtakenParts(desk.features().json(), desk.unit()).stream()
                                .map(said::part))
                .toList();
        Form question = new Form(desk, desk.say("history.ask")).width(600).wide(Controls.paragraph(said.what(edit)));
        if (!touched.isEmpty()) {
            Label warning = Controls.named(
                    "overtaken",
                    Controls.styled(
                            Controls.paragraph(desk.say("history.overtaken") + "\n" + String.join("\n", touched)
                                    + (cells.size() > CELLS_NAMED ? "\n…" : "")),
                            "tip"));
            warning.pseudoClassStateChanged(Styles.STATE_WARNING, true);
            question.wide(warning);
        }
        question.open(desk.say("history.revert"), () -> {
            // One cell is named in full by this question already.
            if (edit.parts().isEmpty() && edit.cells().size() == 1) {
                desk.edit(unit -> reverted(edit, unit));
            } else {
                desk.editAsDated(unit -> reverted(edit, unit));
            }
            form.close();
        });
    }

    private Unit reverted(PastEdit edit, Unit unit) {
        try {
            return UnitValidator.validated(edit.reverted(desk.features().json(), unit));
        } catch (BadInput bad) {
            throw new BadInput(Message.of("history.needed", bad.reason()));
        }
    }
}
