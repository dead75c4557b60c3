package org.roulement.shell.ui.grid;

import static java.util.Objects.requireNonNullElse;
import static org.roulement.core.base.TimeSlot.DAY;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.roulement.core.work.Need;
import org.roulement.shell.ui.kit.UiContext;

/**
 * One day's need as bars, and its cover as a line over them. If it can be edited, the mouse or the arrows draw the
 * bars.
 */
public final class CurveChart extends Region {
    private static final double LEFT = 38;
    private static final double TOP = 22;
    private static final double FOOT = 22;

    private final UiContext desk;
    private final boolean small;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private int[] needs = new int[24];
    private int[] cover = new int[0];
    private int top = 1;
    private int slot = -1;

    /** A small one has no axes. */
    public CurveChart(UiContext desk, boolean small) {
        this.desk = desk;
        this.small = small;
        getChildren().add(canvas);
        setMinSize(0, small ? 40 : 140);
        setPrefSize(small ? 110 : 400, small ? 40 : 200);
    }

    /** Tells of the needs after each stroke or key. */
    public void editable(Consumer<List<Integer>> onDrawn) {
        Runnable drawn = () -> onDrawn.accept(Arrays.stream(needs).boxed().toList());
        setFocusTraversable(true);
        setCursor(Cursor.CROSSHAIR);
        setOnMouseMoved(event -> point(slotAt(event.getX())));
        setOnMousePressed(event -> {
            requestFocus();
            slot = slotAt(event.getX());
            draw(event);
        });
        setOnMouseDragged(this::draw);
        setOnMouseReleased(event -> drawn.run());
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                int from = Math.max(0, slot);
                KeyCode key = event.getCode();
                point(Math.max(
                        0,
                        Math.min(needs.length - 1, from + (key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0))));
                int rise = key == KeyCode.UP ? 1 : key == KeyCode.DOWN ? -1 : 0;
                if (rise != 0 || event.isShiftDown()) {
                    needs[slot] = Math.max(0, Math.min(Need.NO_LIMIT, needs[from] + rise));
                    drawn.run();
                }
                event.consume();
            }
        });
    }

    /** The cover is by the minute, or empty. The scale runs a little past {@code peak}. */
    public void show(List<Integer> day, int[] covered, int peak) {
        needs = day.stream().mapToInt(need -> need).toArray();
        cover = covered.clone();
        top = small ? Math.max(1, peak) : peak == 0 ? 10 : peak + Math.max(2, peak / 4);
        point(Math.min(slot, needs.length - 1));
    }

    private void point(int at) {
        slot = at;
        int step = DAY / needs.length;
        setAccessibleText(
                slot < 0
                        ? ""
                        : desk.say(
                                "workload.slot",
                                LocalTime.MIDNIGHT.plusMinutes((long) slot * step),
                                LocalTime.MIDNIGHT.plusMinutes((slot + 1L) * step),
                                needs[slot]));
        requestLayout();
    }

    /** A quick stroke skips steps, which take its height too. */
    private void draw(MouseEvent event) {
        int at = slotAt(event.getX());
        int height = (int) Math.round(top * (y(0) - event.getY()) / (y(0) - y(top)));
        Arrays.fill(
                needs,
                Math.min(slot, at),
                Math.max(slot, at) + 1,
                Math.max(0, Math.min(Math.min(top, Need.NO_LIMIT), height)));
        point(at);
    }

    private int slotAt(double x) {
        return (int) Math.max(0, Math.min(needs.length - 1, (x - x(0)) / (x(DAY) - x(0)) * needs.length));
    }

    private double x(int minute) {
        return Math.floor(small ? getWidth() * minute / DAY : LEFT + (getWidth() - LEFT - 20) * minute / DAY);
    }

    private double y(int people) {
        return Math.floor(
                small
                        ? (getHeight() - 1) * (top - people) / top
                        : TOP + (getHeight() - TOP - FOOT) * (top - people) / top);
    }

    @Override
    protected void layoutChildren() {
        Inks inks = Inks.of(desk);
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        pen.clear(0, 0, getWidth(), getHeight());
        if (!small) {
            axes(inks);
        }
        int step = DAY / needs.length;
        for (int i = 0; i < needs.length; i++) {
            pen.fill(
                    inks.accent().deriveColor(0, 1, 1, i == slot ? 0.65 : 0.35),
                    x(i * step),
                    y(needs[i]),
                    x((i + 1) * step) - x(i * step) - (small ? 0 : 1),
                    y(0) - y(needs[i]));
        }
        double thick = small ? 1 : 2;
        for (int minute = 0; minute < cover.length; minute++) {
            int need = needs[minute / step];
            int before = cover[Math.max(0, minute - 1)];
            double width = x(minute + 1) - x(minute);
            pen.fill(inks.danger(), x(minute), y(need), width, Math.max(0, y(cover[minute]) - y(need)));
            pen.fill(
                    inks.text(),
                    x(minute),
                    y(Math.max(before, cover[minute])) - thick / 2,
                    before == cover[minute] ? width : thick,
                    Math.abs(y(before) - y(cover[minute])) + thick);
        }
        pen.fill(inks.strongLine(), x(0), y(0), x(DAY) - x(0), 1);
    }

    private void axes(Inks inks) {
        int every = IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
                .filter(each -> y(0) - y(each) >= 18)
                .findFirst()
                .orElse(2000);
        for (int people = 0; people <= top; people += every) {
            pen.fill(inks.line(), x(0), y(people), x(DAY) - x(0), 1);
            pen.rightAligned(String.valueOf(people), Pen.SMALL, inks.faintText(), 0, y(people) - 8, LEFT, 16);
        }
        for (int hour = 0; hour <= 24; hour += 2) {
            pen.fill(inks.line(), x(60 * hour), y(top), 1, y(0) - y(top));
            pen.centred(
                    String.format(Locale.ROOT, "%02d:00", hour),
                    Pen.SMALL,
                    inks.faintText(),
                    x(60 * hour) - 20,
                    y(0) + 2,
                    40,
                    FOOT - 2);
        }
        pen.leftAligned(
                requireNonNullElse(getAccessibleText(), ""), Pen.BOLD, inks.text(), LEFT - 7, 0, getWidth(), TOP);
    }
}
