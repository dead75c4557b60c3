package org.roulement.staffing.ui;

import static org.roulement.core.base.TimeSlot.DAY;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Interval;
import org.roulement.shell.ui.grid.Inks;
import org.roulement.shell.ui.grid.Pen;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.workload.Timetable;

/** The day's activities as bars under the workload's chart, with an arrow from each to those that wait for it. */
final class ActivityChart extends Pane {
    private static final double ROW = 24;

    /** The margins of the chart above, so that both have the same hours. */
    private static final double LEFT = 38;

    private static final double RIGHT = 20;

    private final UiContext desk;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private final Button add;
    private List<Timetable.Placed> placed = List.of();
    private List<Button> names = List.of();

    ActivityChart(UiContext desk, Supplier<String> skill) {
        this.desk = desk;
        add = Controls.styled(
                Controls.button(
                        "add-activity",
                        desk.say("activity.add"),
                        Feather.PLUS,
                        () -> ActivityForm.open(desk, null, skill.get())),
                Styles.SMALL);
        canvas.setManaged(false);
        canvas.setOnMouseClicked(event ->
                names.stream().skip((long) (event.getY() / ROW)).findFirst().ifPresent(Button::fire));
    }

    void show(List<Timetable.Placed> activities) {
        placed = activities;
        DesignWords said = new DesignWords(desk.words());
        names = IntStream.range(0, placed.size())
                .mapToObj(row -> Controls.styled(
                        Controls.button(
                                "activity-" + row,
                                said.activity(placed.get(row)),
                                null,
                                () -> ActivityForm.open(desk, placed.get(row).activity(), "")),
                        Styles.FLAT,
                        Styles.SMALL))
                .toList();
        getChildren().setAll(canvas, add);
        getChildren().addAll(names);
        setMinHeight(ROW * (placed.size() + 1) + 6);
        setPrefSize(0, getMinHeight());
        Controls.showIf(this, !placed.isEmpty());
    }

    private double x(int minute) {
        return Math.floor(LEFT + (getWidth() - LEFT - RIGHT) * minute / DAY);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        Inks inks = Inks.of(desk);
        canvas.setWidth(getWidth());
        canvas.setHeight(ROW * placed.size());
        pen.clear(0, 0, canvas.getWidth(), canvas.getHeight());
        IntStream.rangeClosed(0, 12).forEach(mark -> pen.fill(inks.line(), x(120 * mark), 0, 1, canvas.getHeight()));
        for (int row = 0; row < placed.size(); row++) {
            Timetable.Placed each = placed.get(row);
            bar(each.possible(), row, inks.accent().deriveColor(0, 1, 1, 0.15));
            bar(each.time(), row, inks.accent());
            for (int other = 0; other < row; other++) {
                if (each.activity()
                        .after()
                        .contains(placed.get(other).activity().name())) {
                    arrow(other, row, inks.text());
                }
            }
            Button name = names.get(row);
            double after = x(Math.min(DAY, each.possible().end()));
            double before = x(each.possible().start() % DAY) - name.getWidth();
            name.relocate(
                    after + name.getWidth() <= getWidth() ? after : Math.max(0, before),
                    ROW * row + (ROW - name.getHeight()) / 2);
        }
        add.relocate(LEFT, ROW * placed.size() + 4);
    }

    private void bar(Interval time, int row, Color colour) {
        Timetable.withinDay(time)
                .forEach(part ->
                        pen.fill(colour, x(part.start()), ROW * row + 6, x(part.end()) - x(part.start()), ROW - 12));
    }

    private void arrow(int from, int to, Color colour) {
        double left = x(placed.get(from).time().end() % DAY) - 8;
        double right = x(placed.get(to).time().start() % DAY);
        double y = ROW * to + ROW / 2;
        pen.fill(colour, left, ROW * (from + 1) - 6, 1, y - ROW * (from + 1) + 6);
        pen.fill(colour, Math.min(left, right), y, Math.abs(right - left), 1);
        IntStream.range(0, 4).forEach(back -> pen.fill(colour, right - 1 - back, y - back, 1, 2 * back + 1));
    }
}
