package org.roulement.ui.team;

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
import org.roulement.model.Person;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.DateField;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Typed;

/** A person's skills, and for each the day from which they hold it. */
final class SkillFields extends VBox {
    private final Desk desk;
    private final TextField names;
    private final FlowPane since = new FlowPane(14, 6);
    private final Map<String, DateField> dates = new HashMap<>();

    SkillFields(Desk desk, Person shown) {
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
