package org.roulement.shell.ui.grid;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import org.roulement.shell.ui.kit.Controls;

/** Draws one frame of a {@link BarsView}, and knows where everything is in it. */
final class BarsPainter {
    static final double HEADER = 36;
    static final double ROW = 22;
    private static final double HEADS = 160;
    private static final double FIGURES = 62;
    private static final double BAND = 26;
    private static final double WIDE_ENOUGH_FOR_DATES = 8;

    final double bottom;
    final double hidden;
    private final Bars bars;
    private final double right;
    private final double dayWidth;
    private final double scroll;

    BarsPainter(Bars bars, double width, double height, double wantedScroll) {
        this.bars = bars;
        right = Math.max(HEADS + 1, width - FIGURES - Geometry.SCROLL_BAR - 1);
        dayWidth = (right - HEADS) / Math.max(1, bars.days().size());
        bottom = HEADER
                + Math.max(
                        ROW,
                        Math.min(
                                bars.rows().size() * ROW,
                                Math.floor(height - HEADER - bars.bands().size() * BAND - 1)));
        hidden = Math.max(0, bars.rows().size() * ROW - (bottom - HEADER));
        scroll = Math.floor(Math.max(0, Math.min(hidden, wantedScroll)));
    }

    double x(int day) {
        return Math.floor(HEADS + day * dayWidth);
    }

    double y(int row) {
        return HEADER + row * ROW - scroll;
    }

    int dayAt(double x) {
        return (int) Math.max(0, Math.min(bars.days().size() - 1, Math.floor((x - HEADS) / dayWidth)));
    }

    /** The cell under a point. Below the rows, its row is -1. */
    Optional<At> at(double x, double y) {
        return x < HEADS || x >= right || y < HEADER
                ? Optional.empty()
                : Optional.of(new At(y < bottom ? (int) ((y - HEADER + scroll) / ROW) : -1, dayAt(x)));
    }

    void paint(Pen pen, Inks inks, At from, At to, boolean focused) {
        double edge = right + FIGURES;
        double foot = bottom + bars.bands().size() * BAND;
        for (int day = 0; day < bars.days().size(); day++) {
            pen.fill(inks.of(bars.days().get(day), inks.paper()), x(day), 0, x(day + 1) - x(day), bottom);
        }
        pen.fill(inks.border(), 0, 0, HEADS, bottom);
        pen.fill(inks.border(), right, 0, FIGURES, bottom);
        bars.marks().keySet().forEach(day -> pen.fill(inks.strongLine(), x(day), 0, 1, bottom));
        for (int row = (int) (scroll / ROW); row < bars.rows().size() && y(row) < bottom; row++) {
            row(pen, inks, row, row == from.row());
        }
        double left = x(Math.min(from.column(), to.column()));
        if (focused) {
            pen.fill(
                    inks.accent().deriveColor(0, 1, 1, 0.4),
                    left,
                    y(from.row()),
                    x(Math.max(from.column(), to.column()) + 1) - left,
                    ROW);
        }
        header(pen, inks, edge);
        pen.fill(inks.border(), 0, bottom, edge, foot - bottom);
        for (int band = 0; band < bars.bands().size(); band++) {
            band(pen, inks, bars.bands().get(band), bottom + band * BAND);
        }
        DoubleStream.of(0, HEADER, bottom, foot).forEach(y -> pen.fill(inks.strongLine(), 0, y, edge, 1));
        DoubleStream.of(0, HEADS, right, edge).forEach(x -> pen.fill(inks.strongLine(), x, 0, 1, foot + 1));
        pen.clear(0, foot + 1, edge + 1, ROW);
    }

    private void header(Pen pen, Inks inks, double edge) {
        pen.fill(inks.border(), 0, 0, edge, HEADER);
        boolean dated = dayWidth >= WIDE_ENOUGH_FOR_DATES;
        bars.marks().forEach((day, name) -> {
            pen.fill(inks.strongLine(), x(day), 0, 1, HEADER);
            pen.leftAligned(name, Pen.BOLD, inks.text(), x(day), 0, 28 * dayWidth + 4, dated ? 22 : HEADER);
            for (int date = 5; dated && date <= 25; date += 5) {
                pen.centred(String.valueOf(date), Pen.SMALL, inks.faintText(), x(day + date - 2), 19, 3 * dayWidth, 16);
            }
        });
        pen.rightAligned(bars.figureHead(), Pen.SMALL, inks.faintText(), right, 0, FIGURES, HEADER);
    }

    private void row(Pen pen, Inks inks, int index, boolean chosen) {
        Bars.Row row = bars.rows().get(index);
        double y = y(index);
        pen.fill(row.opensGroup() ? inks.faintText() : inks.line(), 0, y, right + FIGURES, 1);
        pen.leftAligned(row.head(), Pen.PLAIN, chosen ? inks.accent() : inks.text(), 0, y + 1, HEADS, ROW);
        pen.rightAligned(row.figure(), Pen.PLAIN, inks.text(), right, y + 1, FIGURES, ROW);
        row.bars().stream()
                .sorted(Comparator.comparing(Bars.Bar::look))
                .forEach(bar ->
                        bar(pen, inks, bar, x(bar.first()), y, Math.max(3, x(bar.last() + 1) - x(bar.first()))));
    }

    private static Color tint(Bars.Bar bar, double saturation, double brightness) {
        return bar.colour() == null
                ? Inks.LEAVE
                : Controls.colour(bar.colour()).deriveColor(0, saturation, brightness, 1);
    }

    static void bar(Pen pen, Inks inks, Bars.Bar bar, double x, double y, double width) {
        double full = ROW - 5;
        double height = switch (bar.height()) {
            case FULL -> full;
            case UPPER, LOWER -> full / 2;
            case MIDDLE -> full / 3;
        };
        double top = y
                + 3
                + switch (bar.height()) {
                    case FULL, UPPER -> 0;
                    case LOWER, MIDDLE -> height;
                };
        switch (bar.look()) {
            case SOLID -> pen.chip(tint(bar, 1, bar.height() == Bars.Height.FULL ? 0.92 : 0.75), x, top, width, height);
            case HOLLOW -> {
                pen.chip(tint(bar, 1.4, 0.85), x, y + 3, width, ROW - 5);
                pen.fill(inks.paper(), x + 2, y + 5, width - 4, ROW - 9);
            }
            case UNDERLINED -> pen.fill(inks.text(), x, y + ROW - 4, width, 3);
            case DASHED -> pen.outline(inks.warning(), true, x, top, width, height);
            case STRUCK -> pen.fill(inks.faintText(), x, y + ROW / 2, width, 2);
        }
        if (bar.height() == Bars.Height.FULL
                && bar.look() != Bars.Look.STRUCK
                && width > 9 * bar.label().length()) {
            pen.centred(
                    bar.label(),
                    Pen.SMALL,
                    bar.look() == Bars.Look.SOLID ? Inks.ON_CODE : inks.text(),
                    x,
                    y + 1,
                    width,
                    ROW);
        }
    }

    private void band(Pen pen, Inks inks, Bars.Band band, double y) {
        pen.leftAligned(band.head(), Pen.PLAIN, inks.text(), 0, y, HEADS, BAND);
        for (int day = 0; day < band.shortfalls().size(); day++) {
            shortfall(pen, inks, band.shortfalls().get(day), x(day), y, x(day + 1) - x(day));
        }
    }

    /** The more are missing, the taller. */
    static void shortfall(Pen pen, Inks inks, int missing, double x, double y, double width) {
        double height = missing < 0 ? 0 : missing == 0 ? 4 : Math.min(BAND - 4, 6 + 3.0 * missing);
        pen.fill(missing > 0 ? inks.danger() : inks.warning(), x, y + BAND - 1 - height, width, height);
    }
}
