package org.roulement.tasks.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Project;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;

/** Renames and colours the projects. */
final class ProjectsForm {
    private ProjectsForm() {}

    static void open(UiContext desk) {
        Form form = new Form(desk, desk.say("tasks.projects"));
        List<Supplier<Project>> rows = new ArrayList<>();
        for (Project project : TaskBook.of(desk.unit()).projects()) {
            TextField name = new TextField(project.name());
            ColorPicker colour = new ColorPicker(Color.web(project.colour()));
            form.wide(Controls.row(Controls.growing(name), colour));
            rows.add(() -> new Project(
                    name.getText().strip(), "#" + colour.getValue().toString().substring(2, 8)));
        }
        form.wide(Controls.hint(desk.say("tasks.projectsHint")))
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> TaskEdits.replaceProjects(
                                unit, rows.stream().map(Supplier::get).toList())));
    }
}
