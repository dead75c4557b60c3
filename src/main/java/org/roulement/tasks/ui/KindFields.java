package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Project;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;

/** The fields that a task and a step of a protocol have in common. */
final class KindFields {
    final TextField name;
    final TextField start;
    final TextField end;
    final ComboBox<Optional<String>> skill;
    final ComboBox<Optional<String>> trade;
    private final UiContext desk;

    KindFields(UiContext desk, Task.Kind kind, TimeSlot time) {
        this.desk = desk;
        List<String> skills = Stream.of(
                        desk.unit().skills().stream(), Stream.ofNullable(kind.skill()), Stream.ofNullable(kind.trade()))
                .flatMap(each -> each)
                .distinct()
                .toList();
        name = Controls.named("task-name", new TextField(kind.name()));
        start = Typed.field("start", time.start().toString());
        end = Typed.field("end", time.end().toString());
        skill = Controls.optional(
                "skill", skills, kind.skill(), desk.words().capitalised(desk.say("tasks.anySkill")), each -> each);
        trade = Controls.optional("trade", skills, kind.trade(), desk.say("tasks.anyTrade"), each -> each);
    }

    /** A project that is typed is made. */
    static ComboBox<String> project(UiContext desk, @Nullable String chosen) {
        ComboBox<String> project = Controls.named("project", new ComboBox<>());
        project.getItems()
                .setAll(TaskBook.of(desk.unit()).projects().stream()
                        .map(Project::name)
                        .toList());
        project.setEditable(true);
        project.setValue(chosen);
        project.getEditor().setText(requireNonNullElse(chosen, ""));
        return project;
    }

    static @Nullable String typed(ComboBox<String> project) {
        return project.getEditor().getText().isBlank()
                ? null
                : project.getEditor().getText().strip();
    }

    Task.Kind kind() {
        if (name.getText().isBlank()) {
            throw BadInput.at(Message.of("form.place", desk.say("form.name")), "input.blank");
        }
        return new Task.Kind(
                name.getText().strip(),
                skill.getValue().orElse(null),
                trade.getValue().orElse(null));
    }

    Span span(LocalDate date) {
        return Span.written(
                date,
                new TimeSlot(
                        Typed.time(desk.say("shifts.start"), start.getText()),
                        Typed.time(desk.say("shifts.end"), end.getText())));
    }

    Node times() {
        return Controls.row(start, new Label("–"), end);
    }
}
