package org.roulement.tasks.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.check.TaskReport;

/** The unassigned tasks, each saying why. */
final class Tray extends VBox {
    private final UiContext desk;
    private final Label heading = Controls.named("tray-count", Controls.heading(""));
    private final ListView<TaskReport.Open> list = Controls.named("tray", new ListView<>());
    private TaskWords said;

    Tray(UiContext desk, Consumer<Task> onChosen) {
        super(6);
        this.desk = desk;
        said = new TaskWords(desk.words(), desk.unit());
        list.setPlaceholder(new Label(
                desk.say("tasks.complete"), Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS)));
        list.getStyleClass().add("wrapping-list");
        list.setPrefHeight(200);
        list.setCellFactory(view -> new Entry());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, open) -> {
            if (open != null && list.isFocused()) {
                onChosen.accept(open.task());
            }
        });
        getChildren().addAll(heading, Controls.growing(list));
    }

    void show(Unit unit, List<TaskReport.Open> open) {
        said = new TaskWords(desk.words(), unit);
        heading.setText(desk.say("tasks.tray", open.size()));
        if (!list.getItems().equals(open)) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(open);
        }
    }

    private final class Entry extends ListCell<TaskReport.Open> {
        private final Label what = Controls.styled(Controls.paragraph(""), Styles.TEXT_BOLD);
        private final Label why = Controls.paragraph("");

        Entry() {
            setPrefWidth(0);
            List.of(what, why)
                    .forEach(line ->
                            line.prefWidthProperty().bind(list.widthProperty().subtract(32)));
            setGraphic(new VBox(1, what, why));
        }

        @Override
        protected void updateItem(TaskReport.@Nullable Open open, boolean empty) {
            super.updateItem(open, empty);
            what.setText(empty || open == null ? "" : said.task(open.task()));
            why.setText(empty || open == null ? "" : said.why(open));
            setAccessibleText(what.getText() + ". " + why.getText());
        }
    }
}
