package org.roulement.staffing.ui;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.grid.CurveChart;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.workload.Workload;

/** A week's workload: a small chart for each day, and a large one for the day that is chosen. */
final class WeekChart extends VBox {
    final CurveChart large;
    private final Map<DayOfWeek, ToggleButton> days = new EnumMap<>(DayOfWeek.class);
    private DayOfWeek day = DayOfWeek.MONDAY;

    WeekChart(UiContext desk, Runnable onDay) {
        super(8);
        large = Controls.named("curve", new CurveChart(desk, false));
        HBox strip = new HBox(6);
        for (DayOfWeek each : DayOfWeek.values()) {
            ToggleButton button = Controls.named(
                    "day-" + each.getValue(),
                    Controls.styled(
                            new ToggleButton(
                                    desk.words()
                                            .capitalised(desk.words().dates().weekday(each)),
                                    new CurveChart(desk, true)),
                            "day-chart"));
            button.setContentDisplay(ContentDisplay.BOTTOM);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setPrefWidth(100);
            button.setOnAction(event -> {
                day = each;
                onDay.run();
            });
            days.put(each, button);
            strip.getChildren().add(Controls.growing(button));
        }
        getChildren().addAll(strip, Controls.growing(large));
    }

    /** The chosen day, from 0. */
    int day() {
        return day.getValue() - 1;
    }

    /** The cover is by the minute of the week, or empty. */
    void show(Workload workload, int[] cover) {
        int peak = IntStream.concat(
                        Arrays.stream(cover),
                        workload.days().stream().flatMap(List::stream).mapToInt(need -> need))
                .max()
                .orElse(0);
        days.forEach((each, button) -> {
            int index = each.getValue() - 1;
            int[] covered = cover.length == 0
                    ? cover
                    : Arrays.copyOfRange(cover, index * TimeSlot.DAY, (index + 1) * TimeSlot.DAY);
            button.setSelected(each == day);
            ((CurveChart) button.getGraphic()).show(workload.days().get(index), covered, peak);
            if (each == day) {
                large.show(workload.days().get(index), covered, peak);
            }
        });
    }
}
