package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Project;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;

/** The fields that say what some work is, for a task, a step of a protocol and an act alike. */
final class KindFields {
    final TextField name;
    final SeveralField skills;
    final ComboBox<Optional<String>> trade;
    private final UiContext desk;

    KindFields(UiContext desk, Task.Kind kind) {
        this.desk = desk;
        List<String> known = Stream.concat(
                        desk.unit().skills().stream(),
                        TaskBook.of(desk.unit()).acts().stream().flatMap(act -> act.kind().skills().stream()))
                .distinct()
                .toList();
        name = RowsField.name("task-name", kind.name());
        skills = new SeveralField("skills", known, kind.skills(), desk.say("tasks.noSkill"));
        trade = Controls.optional("trade", known, kind.trade(), desk.say("tasks.anyTrade"), each -> each);
        skills.setPrefWidth(190);
        trade.setPrefWidth(160);
    }

    void show(Task.Kind kind) {
        name.setText(kind.name());
        skills.tick(kind.skills());
        trade.setValue(Optional.ofNullable(kind.trade()));
    }

    /** A project that is typed is made. */
    static ComboBox<String> project(UiContext desk, @Nullable String chosen) {
        ComboBox<String> project = Controls.named("project", new ComboBox<>());
        project.getItems()
                .setAll(TaskBook.of(desk.unit()).projects().stream()
                        .map(Project::name)
                        .toList());
        project.setEditable(true);
        project.setMaxWidth(Double.MAX_VALUE);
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
        return new Task.Kind(
                RowsField.name(desk, name), skills.ticked(), trade.getValue().orElse(null));
    }
}
