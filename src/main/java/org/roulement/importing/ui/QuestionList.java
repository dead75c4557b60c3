package org.roulement.importing.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.roulement.core.base.Message;
import org.roulement.importing.Question;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;

/** The questions that a file raises. Each keeps its field for as long as it is asked. */
final class QuestionList extends VBox {
    private final Words words;
    private final BiConsumer<Question, String> onAnswer;
    private final Map<String, Node> fields = new HashMap<>();

    QuestionList(Words words, BiConsumer<Question, String> onAnswer) {
        super(12);
        this.words = words;
        this.onAnswer = onAnswer;
    }

    void clear() {
        fields.clear();
        getChildren().clear();
    }

    void show(List<Question> questions) {
        List<Node> shown = questions.stream()
                .map(question -> fields.computeIfAbsent(question.key(), key -> field(question)))
                .toList();
        getChildren().retainAll(shown);
        shown.stream().filter(node -> !getChildren().contains(node)).forEach(getChildren()::add);
    }

    private Node field(Question question) {
        String id = "answer-" + question.topic().name().toLowerCase(Locale.ROOT)
                + question.subject().replaceAll("\\W", "");
        TextField typed = Controls.named(id + "-text", new TextField());
        typed.setPromptText(question.choices().isEmpty() ? "07/2027" : "07:00-15:00");
        typed.textProperty().addListener((property, old, text) -> onAnswer.accept(question, text));
        ComboBox<Optional<Question.Choice>> choice = Controls.optional(
                id,
                question.choices(),
                null,
                words.say("ask.choose"),
                each -> words.capitalised(words.text(each.label())));
        choice.valueProperty().addListener((property, old, chosen) -> {
            // A new shift needs its times, which the choice only suggests.
            boolean timed = chosen.filter(each -> each.label().equals(Message.of("ask.newShift")))
                    .isPresent();
            Controls.showIf(typed, timed);
            typed.setText(timed ? chosen.orElseThrow().value() : "");
            onAnswer.accept(question, chosen.map(Question.Choice::value).orElse(""));
        });
        choice.setPrefWidth(100);
        Controls.showIf(choice, !question.choices().isEmpty());
        Controls.showIf(typed, question.choices().isEmpty());
        return new VBox(
                4,
                Controls.entry(
                        words.capitalised(words.say(question.text())), words.capitalised(words.say(question.place()))),
                choice,
                typed);
    }
}
