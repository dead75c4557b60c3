package org.roulement.tasks.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.tasks.TaskBook;

/** What the colours and the short labels of a week's tasks stand for. */
final class TaskLegend extends FlowPane {
    private static final int MOST_NAMES = 16;

    TaskLegend() {
        super(12, 2);
        setId("task-legend");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(TaskLanes lanes) {
        TaskBook book = TaskBook.of(lanes.unit);
        getChildren().clear();
        book.tasksIn(lanes.week).stream()
                .flatMap(task -> book.project(task.project()).stream())
                .distinct()
                .forEach(project -> add(project.name(), new Rectangle(11, 11, Color.web(project.colour()))));
        // Past so many, the line that describes the task under the mouse serves better.
        if (lanes.looks.labels().size() <= MOST_NAMES) {
            lanes.looks.labels().forEach((name, label) -> {
                if (!label.equals(name)) {
                    add(name, Controls.styled(new Label(label), Styles.TEXT_BOLD, Styles.TEXT_SMALL));
                }
            });
        }
    }

    private void add(String name, Node key) {
        getChildren().add(Controls.styled(new Label(name, key), Styles.TEXT_SMALL, Styles.TEXT_MUTED));
    }
}
