package org.roulement.setup.ui.team;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A person's skills, and for each the day from which they hold it. */
final class SkillFields extends VBox {
    private final UiContext desk;
    private final TextField names;
    private final FlowPane since = new FlowPane(14, 6);
    private final Map<String, DateField> dates = new HashMap<>();

    SkillFields(UiContext desk, Person shown) {
        super(6);
        this.desk = desk;
        names = Controls.named("skills", new TextField(String.join(", ", shown.skills())));
        names.setPromptText(desk.say("team.skillsPrompt"));
        shown.skillsFrom().forEach((skill, date) -> dates.put(skill, dateField(skill, date)));
        names.textProperty().addListener(changed -> showDates());
        getChildren().addAll(names, since);
        showDates();
    }

    private DateField dateField(String skill, @Nullable LocalDate date) {
        return new DateField(desk.words(), "skill-from", skill, date);
    }

    private void showDates() {
        List<String> skills = Typed.list(names.getText());
        since.getChildren()
                .setAll(skills.stream()
                        .map(skill -> Controls.row(
                                new Label(desk.say("team.skillFrom", skill)),
                                dates.computeIfAbsent(skill, first -> dateField(first, null))))
                        .toList());
        Controls.showIf(since, !skills.isEmpty());
    }

    Person applied(Person person) {
        List<String> skills = Typed.list(names.getText());
        return person.withSkills(
                skills,
                dates.entrySet().stream()
                        .filter(entry -> skills.contains(entry.getKey())
                                && !entry.getValue().isBlank())
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().date())));
    }
}
