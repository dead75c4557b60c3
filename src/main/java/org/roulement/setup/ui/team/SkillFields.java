package org.roulement.setup.ui.team;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.Validity;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.setup.ui.Links;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A person's skills. Their dates show for those that have some, and for the others on request. */
final class SkillFields extends VBox {
    private final UiContext desk;
    private final Person shown;
    private final TextField names;
    private final Hyperlink askDates;
    private final GridPane table = new GridPane(8, 4);
    private final Map<String, Row> held = new HashMap<>();
    /** Those with a last day, which the list of names leaves out. */
    private final List<Row> ending = new ArrayList<>();

    private boolean allDates;

    private record Row(String skill, DateField from, DateField until) {
        Validity dates() {
            return new Validity(from.dateOrNull(), until.dateOrNull());
        }
    }

    SkillFields(UiContext desk, Person shown) {
        super(6);
        this.desk = desk;
        this.shown = shown;
        names = Controls.named("skills", new TextField(String.join(", ", shown.skills())));
        names.setPromptText(desk.say("team.skillsPrompt"));
        askDates = Links.of("skill-dates", desk.say("team.skillDates"), () -> {
            allDates = true;
            showDates();
        });
        shown.skillsFrom().forEach((skill, date) -> held.put(skill, row("skill", skill, new Validity(date, null))));
        shown.formerSkills().forEach(former -> ending.add(row("former", former.skill(), former.dates())));
        names.textProperty().addListener(changed -> showDates());
        getChildren().addAll(Controls.row(Controls.growing(names), askDates), table);
        showDates();
    }

    private Row row(String id, String skill, Validity dates) {
        return new Row(
                skill,
                new DateField(desk.words(), id + "-from", skill, dates.from()),
                new DateField(desk.words(), id + "-until", skill, dates.to()));
    }

    /** A name from a file may hold a comma, so a list that was not touched is not read again. */
    private List<String> typed() {
        return names.getText().equals(String.join(", ", shown.skills())) ? shown.skills() : Typed.list(names.getText());
    }

    private void showDates() {
        table.getChildren().clear();
        typed().stream()
                .filter(skill -> allDates || held.containsKey(skill))
                .forEach(skill -> add(held.computeIfAbsent(skill, first -> row("skill", first, Validity.ALWAYS))));
        for (Row row : ending) {
            add(row);
            table.add(
                    Links.of("former-remove", desk.say("table.remove"), () -> {
                        ending.remove(row);
                        showDates();
                    }),
                    4,
                    table.getRowCount() - 1);
        }
        Controls.showIf(table, !table.getChildren().isEmpty());
        Controls.showIf(askDates, !held.keySet().containsAll(typed()));
    }

    private void add(Row row) {
        table.addRow(
                table.getRowCount(),
                new Label(desk.say("team.skillFrom", row.skill())),
                row.from(),
                new Label(desk.say("team.skillUntil")),
                row.until());
    }

    Person applied(Person person) {
        List<String> skills = new ArrayList<>();
        Map<String, LocalDate> from = new HashMap<>();
        List<FormerSkill> former = new ArrayList<>();
        BiConsumer<String, Validity> take = (skill, dates) -> {
            if (dates.to() != null) {
                former.add(new FormerSkill(skill, dates));
            } else if (skills.contains(skill)) {
                throw new BadInput(Message.of("input.duplicate", skill));
            } else {
                skills.add(skill);
                Optional.ofNullable(dates.from()).ifPresent(date -> from.put(skill, date));
            }
        };
        typed().forEach(skill -> take.accept(
                skill, Optional.ofNullable(held.get(skill)).map(Row::dates).orElse(Validity.ALWAYS)));
        ending.forEach(row -> take.accept(row.skill(), row.dates()));
        return person.withSkills(skills, from).withFormerSkills(former);
    }
}
