package org.roulement.tasks.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.roulement.core.base.DateRange;
import org.roulement.shell.ui.grid.CurveChart;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.TaskBook;

/** A chart of the tasks that run at once on each day of the week. Choosing one shows that day alone. */
final class LoadStrip extends HBox {
    private final UiContext desk;
    private final List<ToggleButton> days = new ArrayList<>();
    private final ToggleButton all;

    /** Tells of a day from 0, or of -1 for the week. */
    LoadStrip(UiContext desk, IntConsumer onChosen) {
        super(4);
        this.desk = desk;
        all = Controls.named("whole-week", Controls.styled(new ToggleButton(desk.say("tasks.week")), "day-chart"));
        all.setOnAction(event -> onChosen.accept(-1));
        all.setMaxHeight(Double.MAX_VALUE);
        all.setMinWidth(90);
        getChildren().add(all);
        for (int day = 0; day < 7; day++) {
            int index = day;
            ToggleButton button = Controls.named(
                    "task-day-" + day,
                    Controls.styled(new ToggleButton("", new CurveChart(desk, true)), "day-chart", Styles.TEXT_SMALL));
            button.setContentDisplay(ContentDisplay.BOTTOM);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setPrefWidth(100);
            button.setOnAction(event -> onChosen.accept(index));
            days.add(button);
            getChildren().add(Controls.growing(button));
        }
    }

    void show(TaskLanes lanes, int chosen) {
        List<List<Integer>> loads = IntStream.range(0, 7).mapToObj(lanes::load).toList();
        int peak = loads.stream().mapToInt(Collections::max).max().orElse(0);
        all.setSelected(chosen < 0);
        for (int day = 0; day < 7; day++) {
            LocalDate date = lanes.week.date(day);
            ToggleButton button = days.get(day);
            Duration time = TaskBook.of(lanes.unit).tasksIn(DateRange.of(date)).stream()
                    .map(task -> task.span().length())
                    .reduce(Duration.ZERO, Duration::plus);
            button.setText(desk.say(
                    "tasks.dayLoad",
                    desk.words().capitalised(desk.words().dates().shortWeekday(date.getDayOfWeek())),
                    time,
                    Collections.max(loads.get(day))));
            button.setSelected(day == chosen);
            ((CurveChart) button.getGraphic()).show(loads.get(day), new int[0], peak);
        }
    }
}
