package org.roulement.importing.ui;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.importing.Import;
import org.roulement.importing.Question;
import org.roulement.importing.sheet.Area;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** The buttons that say what the selected cells are. They have the colours that such cells take. */
final class Pointer extends VBox {
    static final List<Question.Topic> TOPICS =
            List.of(Question.Topic.NAMES, Question.Topic.DAYS, Question.Topic.SHIFTS, Question.Topic.SKIP);

    private final UiContext desk;
    private final Map<String, String> answers;
    private final Label pointed = Controls.named("import-pointed", Controls.hint(""));
    private final Button reset;

    /** It changes the answers, and then runs {@code onChange}. */
    Pointer(UiContext desk, Preview preview, Map<String, String> answers, Runnable onChange, Runnable onReset) {
        super(6);
        this.desk = desk;
        this.answers = answers;
        HBox buttons = Controls.row(new Label(desk.say("point.selection")));
        List<String> styles = List.of(
                Preview.style(Import.Role.NAME),
                Preview.style(Import.Role.DAY),
                Preview.style(Import.Role.VALUE),
                "role-none");
        for (Question.Topic topic : TOPICS) {
            Button button = Controls.button("point-" + topic.name().toLowerCase(Locale.ROOT), name(topic), null, () -> {
                Area area = preview.selection().get();
                if (area == null) {
                    desk.dialogs().tell(desk.say("point.first"));
                } else {
                    point(topic, area);
                    preview.selection().set(null);
                    onChange.run();
                }
            });
            buttons.getChildren().add(Controls.styled(button, styles.get(TOPICS.indexOf(topic))));
        }
        reset = Controls.button("point-reset", desk.say("point.reset"), null, onReset);
        buttons.getChildren().addAll(Controls.spring(), reset);
        getChildren().addAll(buttons, pointed);
    }

    private String name(Question.Topic topic) {
        return desk.say(
                switch (topic) {
                    case NAMES -> "point.names";
                    case DAYS -> "point.days";
                    case SHIFTS -> "point.shifts";
                    default -> "point.skip";
                });
    }

    /** The latest word on a range stands. */
    private void point(Question.Topic topic, Area area) {
        for (Question.Topic each : TOPICS) {
            Stream<String> kept = ranges(each).filter(range -> !range.equals(area.toString()));
            answers.put(
                    each.key(""),
                    Stream.concat(kept, Stream.of(area.toString()).filter(range -> each == topic))
                            .collect(joining("\n")));
        }
    }

    private Stream<String> ranges(Question.Topic topic) {
        return answers.getOrDefault(topic.key(""), "").lines();
    }

    void show(boolean remembered) {
        String said = TOPICS.stream()
                .filter(topic -> ranges(topic).findAny().isPresent())
                .map(topic -> desk.say("point.said", name(topic), ranges(topic).collect(joining(", "))))
                .collect(joining(" "));
        pointed.setText(((remembered ? desk.say("point.remembered") + " " : "")
                        + (said.isEmpty() && !remembered ? desk.say("point.how") : said))
                .strip());
        Controls.showIf(reset, remembered || !said.isEmpty());
    }
}
