package org.roulement.shell.ui;

import atlantafx.base.theme.Styles;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.core.rules.Severity;
import org.roulement.io.pages.Colour;
import org.roulement.io.text.Words;
import org.roulement.shell.About;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;

/** What the marks and the keys of the grids mean. */
final class Help {
    private Help() {}

    static void open(Words words, Dialogs dialogs) {
        String shortcut = Menus.IS_MAC ? "⌘" : "Ctrl+";
        GridPane marks = new GridPane(12, 5);
        Colour colour = Colour.of("#ffe699");
        BiConsumer<Sheet.Cell, String> mark =
                (cell, text) -> marks.addRow(marks.getRowCount(), GridView.sample(cell), Controls.paragraph(text));
        mark.accept(new Sheet.Cell("M", colour, true, false, false, null), words.say("print.changed"));
        mark.accept(new Sheet.Cell("M", colour, false, true, false, null), words.say("keys.ghost"));
        mark.accept(new Sheet.Cell("M", colour, false, false, true, null), words.say("keys.pinned"));
        mark.accept(new Sheet.Cell("M", colour, false, false, false, Severity.BINDING), words.say("severity.BINDING"));
        mark.accept(new Sheet.Cell("M", colour, false, false, false, Severity.WISH), words.say("severity.WISH"));
        mark.accept(
                new Sheet.Cell("M", colour, false, false, false, null, Set.of(Sheet.Sign.SINCE_PUBLISHED)),
                words.say("print.changedSince"));
        mark.accept(
                new Sheet.Cell("M", colour, false, false, false, null, Set.of(Sheet.Sign.NOTE)),
                words.say("note.title"));
        mark.accept(
                new Sheet.Cell("M", colour, false, false, false, null, Set.of(Sheet.Sign.REAL_TIME)),
                words.say("real.title"));
        mark.accept(
                new Sheet.Cell("", null, false, false, false, null, Set.of(Sheet.Sign.UNPLANNED)),
                words.say("keys.unplanned"));
        mark.accept(
                new Sheet.Cell("M", colour, false, false, false, null, Set.of(Sheet.Sign.CLOSED)),
                words.say("keys.closed"));
        mark.accept(
                new Sheet.Cell(
                        "M",
                        colour,
                        false,
                        false,
                        false,
                        null,
                        Set.of(Sheet.Sign.CALLED),
                        new Sheet.Extras(null, null, new Sheet.Patch("AST", null))),
                words.say("keys.called"));
        marks.addRow(
                marks.getRowCount(),
                Controls.styled(new Label("3!"), Styles.DANGER, Styles.TEXT_BOLD),
                Controls.paragraph(words.say("keys.bound")));
        marks.addRow(
                marks.getRowCount(),
                Controls.styled(new Label("14*"), Styles.DANGER, Styles.TEXT_BOLD),
                Controls.paragraph(words.say("date.holiday")));
        VBox keys = new VBox(7);
        for (String line : words.say("keys.all", shortcut).split("\n", -1)) {
            keys.getChildren()
                    .add(Controls.entry(line.substring(0, line.indexOf('|')), line.substring(line.indexOf('|') + 1)));
        }
        marks.setMinWidth(310);
        new Form(words, dialogs, words.say("menu.keys"))
                .width(900)
                .wide(new HBox(24, marks, Controls.growing(keys)))
                .inform();
    }

    static void about(Words words, Dialogs dialogs) {
        TextArea notice = Controls.named("licences", new TextArea(About.notice()));
        notice.setEditable(false);
        notice.setPrefRowCount(16);
        new Form(words, dialogs, words.say("app.name") + " " + About.version())
                .width(860)
                .wide(Controls.paragraph(words.say("app.about")))
                .wide(notice)
                .inform();
    }
}
