package org.roulement.importing.ui;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.importing.Import;
import org.roulement.importing.Kind;
import org.roulement.importing.Layouts;
import org.roulement.importing.Question;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Shows a file or the clipboard, asks what it leaves open, says what it would do, and imports it as one undo step. */
public final class ImportWizard {
    private static final int LINES_AT_ONCE = 20;

    /** A message may name the option that does on the command line what a button does here. */
    private static final Pattern OPTION = Pattern.compile(" \\(--[a-z]+\\)");

    private final UiContext desk;
    private final Map<String, String> answers = new HashMap<>();
    private final Preview preview = new Preview();
    private final QuestionList questions;
    private final Pointer pointer;
    private final Layouts layouts;
    private final VBox outcome = Controls.named("import-outcome", new VBox(6));
    private final ComboBox<Optional<Kind>> kind;
    private final StackPane body = new StackPane();
    private final Node loaded;
    private @Nullable Spreadsheet source;
    private @Nullable Import result;
    private int readings;
    private boolean remembered;

    private ImportWizard(UiContext desk) {
        this.desk = desk;
        questions = new QuestionList(desk.words(), answers, (question, answer) -> answer(question.key(), answer));
        pointer = new Pointer(desk, preview, answers, this::read, this::startAgain);
        layouts = new Layouts(desk.settings());
        kind = Controls.optional(
                "import-kind",
                Kind.all(desk.features()),
                null,
                desk.say("wizard.detect"),
                each -> desk.words().capitalised(desk.say("kind." + each.name())));
        kind.valueProperty()
                .addListener((property, old, chosen) ->
                        answer(Question.Topic.AS.key(""), chosen.map(Kind::name).orElse("")));
        ScrollPane side = Controls.scrolling(new VBox(14, questions, outcome));
        side.setMinWidth(340);
        side.setMaxWidth(340);
        side.getContent().setStyle("-fx-padding: 2 14 2 2;");
        loaded = new HBox(14, Controls.growing(new VBox(8, Controls.growing(preview), pointer)), side);
        body.setPrefHeight(470);
        body.getChildren()
                .add(Controls.empty(Feather.UPLOAD, desk.say("wizard.emptyTitle"), desk.say("wizard.emptyText")));
    }

    public static void open(UiContext desk) {
        ImportWizard wizard = new ImportWizard(desk);
        Button choose = Controls.button("import-file", desk.say("wizard.file"), Feather.FOLDER, wizard::choose);
        new Form(desk, desk.say("wizard.title"))
                .width(1_120)
                .wide(Controls.row(
                        choose,
                        Controls.button("import-paste", desk.say("wizard.paste"), Feather.CLIPBOARD, wizard::paste),
                        Controls.spring(),
                        new Label(desk.say("wizard.holds")),
                        wizard.kind))
                .wide(wizard.body)
                .focusing(choose)
                .open(desk.say("wizard.import"), wizard::finish);
    }

    private void choose() {
        desk.files()
                .toOpen(desk.say("wizard.title"), desk.say("wizard.fileKind"), Spreadsheet.EXTENSIONS)
                .ifPresent(file -> load(() -> Spreadsheet.of(file)));
    }

    private void paste() {
        String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        load(() -> Spreadsheet.of("", text));
    }

    private void load(Supplier<Spreadsheet> read) {
        source = null;
        result = null;
        int reading = ++readings;
        body.getChildren().setAll(Controls.waiting(desk.say("wizard.reading")));
        Background.<Runnable>run(
                () -> {
                    try {
                        Spreadsheet found = read.get();
                        return () -> show(found);
                    } catch (BadInput bad) {
                        return () -> body.getChildren()
                                .setAll(Controls.empty(
                                        Feather.ALERT_TRIANGLE,
                                        desk.say("wizard.unread"),
                                        Form.sentence(desk.words(), bad)));
                    }
                },
                then -> {
                    if (reading == readings) {
                        then.run();
                    }
                });
    }

    private void show(Spreadsheet found) {
        source = found;
        startAnswers();
        Map<String, String> last = layouts.recall(found, desk.unit());
        remembered = !last.isEmpty();
        last.forEach(answers::putIfAbsent);
        preview.show(found, desk.say("wizard.pasted"));
        body.getChildren().setAll(loaded);
        kind.setValue(kind.getItems().stream()
                .filter(each ->
                        each.map(Kind::name).orElse("").equals(answers.getOrDefault(Question.Topic.AS.key(""), "")))
                .findFirst()
                .orElse(Optional.empty()));
        read();
    }

    /** Offers start ticked. She sees them before anything is imported. */
    private void startAnswers() {
        answers.keySet().retainAll(Set.of(Question.Topic.AS.key("")));
        answers.values().removeIf(String::isEmpty);
        answers.put(Question.Topic.CYCLE.key(""), Question.YES);
        answers.put(Question.Topic.NEEDS.key(""), Question.YES);
        questions.clear();
    }

    private void startAgain() {
        remembered = false;
        kind.setValue(Optional.empty());
        startAnswers();
        read();
    }

    private void answer(String key, String answer) {
        answers.put(key, answer);
        read();
    }

    private void read() {
        Spreadsheet read = source;
        if (read != null) {
            result = null;
            pointer.show(remembered);
            int reading = ++readings;
            Unit unit = desk.unit();
            Map<String, String> given = Map.copyOf(answers);
            Background.run(() -> Import.of(desk.words(), Kind.all(desk.features()), unit, read, given), found -> {
                if (reading == readings) {
                    tell(found);
                }
            });
        }
    }

    private void tell(Import found) {
        result = found;
        preview.mark(found.roles());
        questions.show(Stream.concat(
                        found.questions().stream().filter(question -> question.topic() != Question.Topic.AS),
                        found.offers().stream())
                .toList());
        outcome.getChildren().clear();
        if (found.refusal() != null) {
            outcome.getChildren()
                    .add(Controls.styled(
                            Controls.paragraph(OPTION.matcher(Form.sentence(desk.words(), found.refusal()))
                                    .replaceAll("")),
                            Styles.DANGER));
        } else if (found.unit() == null) {
            boolean unclear = kind.getValue().isEmpty()
                    && found.questions().stream().anyMatch(question -> question.topic() == Question.Topic.AS);
            outcome.getChildren()
                    .add(Controls.styled(
                            Controls.paragraph(desk.say(unclear ? "wizard.sayKind" : "wizard.answer")), "tip"));
        } else {
            if (!found.replaced().isEmpty()) {
                outcome.getChildren().add(replaced(found.replaced()));
            }
            outcome.getChildren().add(Controls.named("import-ready", Controls.heading(desk.say("wizard.ready"))));
            found.notes()
                    .forEach(note -> outcome.getChildren()
                            .add(Controls.paragraph(desk.words().say(note))));
        }
    }

    /** A year's planning may replace more lines than the window can lay out at once. */
    private Node replaced(List<Message> lines) {
        VBox box = Controls.named(
                "import-replaced",
                new VBox(6, Controls.styled(Controls.heading(desk.say("import.replacedTitle")), Styles.WARNING)));
        box.setPadding(new Insets(0, 0, 10, 0));
        showMore(box, lines);
        return box;
    }

    private void showMore(VBox box, List<Message> lines) {
        int shown = Math.min(LINES_AT_ONCE, lines.size());
        lines.subList(0, shown)
                .forEach(line ->
                        box.getChildren().add(Controls.paragraph(desk.words().say(line))));
        if (shown < lines.size()) {
            box.getChildren()
                    .add(Controls.button("import-more", desk.say("import.more", lines.size() - shown), null, () -> {
                        box.getChildren().remove(box.getChildren().size() - 1);
                        showMore(box, lines.subList(shown, lines.size()));
                    }));
        }
    }

    private void finish() {
        Import done = result;
        Unit next = done == null ? null : done.unit();
        if (source == null || done == null || next == null) {
            throw new BadInput(Message.of(source == null ? "wizard.noFile" : "wizard.notReady"));
        }
        Unit before = desk.unit();
        desk.overhaul(next);
        layouts.remember(source, answers);
        Landing.show(desk, before, next, done.leftOut());
    }
}
