package org.roulement.shell.ui.grid;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.check.Sleepiness;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/**
 * A curve of sleepiness, a week to a row. Shifts are tinted, the worst are framed, and the curve breaks off during
 * sleep.
 */
public final class SleepinessChart extends Canvas {
    private static final double HEAD = 96;
    private static final double DAY = 126;
    private static final double ROW = 66;
    private static final double TOP = 20;
    private static final double LOWEST = 2.5;
    private static final double HIGHEST = 9;
    /** Past this, a canvas is more than a graphics card may hold. */
    private static final int MOST_ROWS = 54;

    private static final int POINTS_A_DAY = TimeSlot.DAY / Sleepiness.STEP;

    private final Sleepiness sleepiness;
    private final Inks inks;
    private final Pen pen = new Pen(getGraphicsContext2D());
    /** The empty days before the first, in its row. */
    private final int lead;

    private SleepinessChart(
            UiContext desk, Sleepiness sleepiness, DayOfWeek first, IntFunction<String> name, IntFunction<Code> code) {
        this.sleepiness = sleepiness;
        inks = Inks.of(desk);
        lead = first.getValue() - 1;
        int days = Math.min(sleepiness.days(), 7 * MOST_ROWS - lead);
        int rows = (lead + days + 6) / 7;
        setWidth(HEAD + 7 * DAY);
        setHeight(TOP + rows * ROW);
        for (DayOfWeek day : DayOfWeek.values()) {
            double left = HEAD + (day.getValue() - 1) * DAY;
            pen.fill(inks.of(Sheet.Shade.of(day), inks.paper()), left, TOP, DAY, rows * ROW);
            pen.fill(inks.line(), left, TOP, 1, rows * ROW);
            pen.centred(
                    desk.words().capitalised(desk.words().dates().shortWeekday(day)),
                    Pen.BOLD,
                    inks.text(),
                    left,
                    0,
                    DAY,
                    TOP);
        }
        for (int row = 0; row < rows; row++) {
            pen.fill(inks.strongLine(), 0, TOP + row * ROW, getWidth(), 1);
            pen.fill(inks.warning().deriveColor(0, 1, 1, 0.6), HEAD, y(row, Sleepiness.HIGH), 7 * DAY, 1);
            pen.rightAligned("7", Pen.SMALL, inks.warning(), HEAD - 20, y(row, Sleepiness.HIGH) - 7, 24, 14);
            pen.centred(
                    desk.words().capitalised(name.apply(Math.max(0, 7 * row - lead))),
                    Pen.PLAIN,
                    inks.text(),
                    0,
                    TOP + row * ROW,
                    HEAD - 14,
                    ROW);
        }
        curve(days);
        List<Integer> worst = sleepiness.worstDays();
        IntStream.range(0, days)
                .filter(day -> sleepiness.peak(day) > 0)
                .forEach(day -> label(desk, day, code.apply(day), worst.contains(day)));
    }

    /** Takes the name of each day, from 0, and what is worked on it. */
    public static void open(
            UiContext desk,
            String subject,
            Sleepiness sleepiness,
            DayOfWeek first,
            IntFunction<String> name,
            IntFunction<Code> code) {
        String share = desk.say(
                "sleepiness.share",
                BigDecimal.valueOf(Math.round(1000 * sleepiness.share()), 1).stripTrailingZeros());
        SleepinessChart chart = Controls.named("sleepiness", new SleepinessChart(desk, sleepiness, first, name, code));
        chart.setAccessibleText(share);
        new Form(desk, desk.say("sleepiness.title", subject))
                .width(HEAD + 7 * DAY + 76)
                .wide(Controls.styled(Controls.paragraph(share), Styles.TEXT_BOLD))
                .wide(Controls.hint(desk.say("sleepiness.text")))
                .wide(chart)
                .inform();
    }

    private double y(int row, double level) {
        return TOP
                + (row + 1) * ROW
                - 3
                - (ROW - 6) * (Math.max(LOWEST, Math.min(HIGHEST, level)) - LOWEST) / (HIGHEST - LOWEST);
    }

    private void curve(int days) {
        GraphicsContext graphics = getGraphicsContext2D();
        double step = DAY / POINTS_A_DAY;
        for (int point = 0; point < days * POINTS_A_DAY; point++) {
            int placed = point + lead * POINTS_A_DAY;
            int row = placed / (7 * POINTS_A_DAY);
            double x = HEAD + placed % (7 * POINTS_A_DAY) * step;
            OptionalDouble level = sleepiness.point(point);
            OptionalDouble next = point + 1 < sleepiness.points() ? sleepiness.point(point + 1) : level;
            if (level.isPresent()) {
                boolean high = sleepiness.isAtWork(point) && level.getAsDouble() >= Sleepiness.HIGH;
                double top = y(row, level.getAsDouble());
                if (sleepiness.isAtWork(point)) {
                    pen.fill(
                            (high ? inks.danger() : inks.accent()).interpolate(inks.paper(), high ? 0.45 : 0.72),
                            x,
                            top,
                            step + 0.6,
                            TOP + (row + 1) * ROW - top);
                }
                graphics.setStroke(high ? inks.danger() : inks.faintText());
                graphics.setLineWidth(1.3);
                graphics.strokeLine(x, top, x + step, y(row, next.orElse(level.getAsDouble())));
            }
        }
    }

    private void label(UiContext desk, int day, Code code, boolean worst) {
        int row = (day + lead) / 7;
        double x = HEAD + (day + lead) % 7 * DAY + DAY / 2 - 28;
        pen.centred(
                code + " · "
                        + desk.words()
                                .text(BigDecimal.valueOf(sleepiness.peak(day)).setScale(1, RoundingMode.HALF_UP)),
                worst ? Pen.BOLD : Pen.SMALL,
                worst ? inks.danger() : inks.text(),
                x,
                TOP + row * ROW + 2,
                64,
                18);
        if (worst) {
            pen.outline(inks.danger(), false, x, TOP + row * ROW + 2, 64, 18);
        }
    }
}
