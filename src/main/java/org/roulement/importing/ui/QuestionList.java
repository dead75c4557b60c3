package org.roulement.importing.ui;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.roulement.importing.Question;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;

/** The questions that a file raises, and its offers. Each keeps its field for as long as it is asked. */
final class QuestionList extends VBox {
    private final Words words;
    private final Map<String, String> answers;
    private final BiConsumer<Question, String> onAnswer;
    private final Map<String, Node> fields = new HashMap<>();

    QuestionList(Words words, Map<String, String> answers, BiConsumer<Question, String> onAnswer) {
        super(12);
        this.words = words;
        this.answers = answers;
        this.onAnswer = onAnswer;
    }

    void clear() {
        fields.clear();
        getChildren().clear();
    }

    void show(List<Question> questions) {
        List<Node> shown = questions.stream()
                .map(question -> fields.computeIfAbsent(
                        question.key(), key -> question.choices().isEmpty() ? offer(question) : field(question)))
                .toList();
        questions.forEach(question -> {
            if (fields.get(question.key()) instanceof CheckBox box) {
                box.setText(words.say(question.text()));
            }
        });
        getChildren().retainAll(shown);
        shown.stream().filter(node -> !getChildren().contains(node)).forEach(getChildren()::add);
    }

    private Node field(Question question) {
        String id = "answer-" + question.topic().name().toLowerCase(Locale.ROOT)
                + question.subject().replaceAll("\\W", "");
        String given = answers.getOrDefault(question.key(), "");
        Optional<Question.Choice> example =
                question.choices().stream().filter(Question.Choice::example).findFirst();
        Question.Choice chosen = question.choices().stream()
                .filter(each -> !each.example() && each.value().equalsIgnoreCase(given))
                .findFirst()
                .or(() -> example.filter(
                        each -> !given.isEmpty() || question.choices().size() == 1))
                .orElse(null);
        TextField typed = Controls.named(id + "-text", new TextField(given));
        typed.setPromptText(example.map(Question.Choice::value).orElse(""));
        typed.textProperty().addListener((property, old, text) -> onAnswer.accept(question, text));
        ComboBox<Optional<Question.Choice>> choice = Controls.optional(
                id,
                question.choices(),
                chosen,
                words.say("ask.choose"),
                each -> words.capitalised(words.text(each.label())));
        choice.valueProperty().addListener((property, old, picked) -> {
            boolean types = picked.filter(Question.Choice::example).isPresent();
            Controls.showIf(typed, types);
            typed.setText(types ? picked.orElseThrow().value() : "");
            onAnswer.accept(question, picked.map(Question.Choice::value).orElse(""));
        });
        choice.setPrefWidth(100);
        Controls.showIf(choice, question.choices().size() > 1);
        Controls.showIf(typed, chosen != null && chosen.example());
        Label text =
                Controls.styled(Controls.paragraph(words.capitalised(words.say(question.text()))), Styles.TEXT_BOLD);
        if (question.topic() == Question.Topic.CODE && question.subject().matches("#\\p{XDigit}{6}")) {
            text.setGraphic(new Rectangle(18, 14, Color.web(question.subject())));
        }
        return new VBox(4, text, Controls.hint(words.capitalised(words.say(question.place()))), choice, typed);
    }

    private Node offer(Question offer) {
        CheckBox box = Controls.check(
                "offer-" + offer.topic().name().toLowerCase(Locale.ROOT),
                "",
                Question.YES.equals(answers.get(offer.key())));
        box.setWrapText(true);
        box.setMinHeight(USE_PREF_SIZE);
        box.setAlignment(Pos.TOP_LEFT);
        box.selectedProperty().addListener((property, old, taken) -> onAnswer.accept(offer, taken ? Question.YES : ""));
        return box;
    }
}
