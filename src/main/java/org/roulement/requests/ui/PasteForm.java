package org.roulement.requests.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.requests.Pasted;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Takes the lines that the staff's page writes, and shows what it reads in them before anything is filed. */
final class PasteForm {
    private PasteForm() {}

    static void open(UiContext desk) {
        TextArea text = Controls.named("pasted", new TextArea());
        text.setPromptText(desk.say("paste.prompt"));
        text.setPrefRowCount(9);
        VBox found = Controls.named("found", new VBox(4));
        Form form = new Form(desk, desk.say("paste.title"))
                .width(760)
                .wide(Controls.hint(desk.say("paste.text")))
                .wide(text)
                .wide(found)
                .focusing(text);
        text.textProperty().addListener((property, old, typed) -> {
            found.getChildren().clear();
            try {
                Pasted pasted = Pasted.into(desk.unit(), typed);
                pasted.read().forEach(line -> found.getChildren().add(Controls.paragraph(line)));
                pasted.repeated()
                        .forEach(line -> found.getChildren().add(Controls.hint(desk.say("paste.known", line))));
                form.pending().set(false);
            } catch (BadInput bad) {
                found.getChildren()
                        .add(Controls.named(
                                "paste-refusal",
                                Controls.styled(
                                        Controls.paragraph(typed.isBlank() ? "" : Form.sentence(desk.words(), bad)),
                                        Styles.DANGER)));
                form.pending().set(true);
            }
        });
        form.pending().set(true);
        form.open(desk.say("paste.button"), () -> {
            Pasted pasted = Pasted.into(desk.unit(), text.getText());
            desk.edit(unit -> pasted.unit());
            desk.dialogs().tell(desk.say("paste.done", pasted.read().size()));
        });
    }
}
