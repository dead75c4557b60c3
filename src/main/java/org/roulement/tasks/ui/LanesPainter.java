package org.roulement.tasks.ui;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.roulement.io.pages.Colour;
import org.roulement.shell.ui.grid.Geometry;
import org.roulement.shell.ui.grid.Inks;
import org.roulement.shell.ui.grid.Pen;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.tasks.Span;

/** Draws one frame of a {@link LanesView}, and knows where everything is in it. */
final class LanesPainter {
    static final double HEADER = 36;
    private static final double BLOCKS = 26;

    /** The line above the blocks that gives a day's hours. */
    private static final double HOURS = 9;

    private static final double HEADS = 140;
    private static final double FIGURES = 104;
    private static final double NARROWEST = 4;
    private static final double WIDE_ENOUGH_FOR_A_NAME = 56;

    final double rowHeight;
    final double bottom;
    final double hidden;
    private final Lanes lanes;
    private final double right;
    private final double scroll;

    LanesPainter(Lanes lanes, double width, double height, double wantedScroll) {
        this.lanes = lanes;
        rowHeight = lanes.toScale() ? BLOCKS : BLOCKS + HOURS;
        right = Math.max(HEADS + 1, width - FIGURES - Geometry.SCROLL_BAR - 1);
        bottom = Math.max(
                HEADER + rowHeight, Math.min(HEADER + lanes.lanes().size() * rowHeight, Math.floor(height - 1)));
        hidden = Math.max(0, lanes.lanes().size() * rowHeight - (bottom - HEADER));
        scroll = Math.floor(Math.max(0, Math.min(hidden, wantedScroll)));
    }

    double x(int minute) {
        return Math.floor(Math.max(
                HEADS,
                Math.min(right, HEADS + (right - HEADS) * (minute - lanes.from()) / (lanes.to() - lanes.from()))));
    }

    double y(int row) {
        return HEADER + row * rowHeight - scroll;
    }

    int minuteAt(double x) {
        return Math.max(
                lanes.from(),
                Math.min(
                        lanes.to() - 1,
                        lanes.from() + (int) ((x - HEADS) / (right - HEADS) * (lanes.to() - lanes.from()))));
    }

    /** -1 outside the rows. */
    int rowAt(double y) {
        return y < HEADER || y >= bottom ? -1 : (int) ((y - HEADER + scroll) / rowHeight);
    }

    /** Of blocks that overlap, the shortest, which is drawn on top. */
    Optional<Lanes.Block> blockAt(double x, double y) {
        return rowAt(y) < 0
                ? Optional.empty()
                : lanes.lanes().get(rowAt(y)).blocks().stream()
                        .filter(block -> x >= x(block.start()) - 1 && x <= x(block.start()) + width(block) + 1)
                        .min(Comparator.comparingInt(block -> block.end() - block.start()));
    }

    private double width(Lanes.Block block) {
        return Math.max(NARROWEST, x(block.end()) - x(block.start()) - 1);
    }

    void paint(Pen pen, Inks inks, int chosenRow, String chosen) {
        pen.fill(inks.paper(), HEADS, 0, right - HEADS, bottom);
        pen.fill(inks.border(), 0, 0, HEADS, bottom);
        pen.fill(inks.border(), right, 0, FIGURES, bottom);
        int[] rows = IntStream.range((int) (scroll / rowHeight), lanes.lanes().size())
                .takeWhile(row -> y(row) < bottom)
                .toArray();
        Arrays.stream(rows)
                .forEach(row -> lanes.lanes().get(row).washes().forEach(wash -> wash(pen, inks, wash, y(row))));
        ticks().forEach(minute ->
                pen.fill(minute % DAY == 0 ? inks.strongLine() : inks.line(), x(minute), 0, 1, bottom));
        Arrays.stream(rows).forEach(row -> row(pen, inks, row, row == chosenRow, chosen));
        header(pen, inks);
        pen.clear(0, bottom, right + FIGURES + 1, rowHeight + 1);
        DoubleStream.of(0, HEADER, bottom).forEach(y -> pen.fill(inks.strongLine(), 0, y, right + FIGURES, 1));
        DoubleStream.of(0, HEADS, right, right + FIGURES)
                .forEach(x -> pen.fill(inks.strongLine(), x, 0, 1, bottom + 1));
    }

    private IntStream ticks() {
        if (!lanes.toScale()) {
            return IntStream.range(0, lanes.days().size()).map(day -> day * DAY);
        }
        double hour = (right - HEADS) * 60 / (lanes.to() - lanes.from());
        int every = 60
                * IntStream.of(1, 2, 3, 6)
                        .filter(hours -> hours * hour >= 26)
                        .findFirst()
                        .orElse(12);
        return IntStream.range(lanes.from(), lanes.to()).filter(minute -> minute % every == 0);
    }

    private void header(Pen pen, Inks inks) {
        pen.fill(inks.border(), 0, 0, right + FIGURES, HEADER);
        for (int day = 0; day < lanes.days().size(); day++) {
            if (x((day + 1) * DAY) > x(day * DAY)) {
                pen.fill(inks.strongLine(), x(day * DAY), 0, 1, HEADER);
                pen.leftAligned(
                        lanes.days().get(day),
                        Pen.BOLD,
                        inks.text(),
                        x(day * DAY),
                        0,
                        x((day + 1) * DAY) - x(day * DAY),
                        lanes.toScale() ? 22 : HEADER);
            }
        }
        ticks().filter(minute -> lanes.toScale())
                .forEach(minute -> pen.leftAligned(
                        String.valueOf(Span.DAY_START.plusMinutes(minute).getHour()),
                        Pen.SMALL,
                        inks.faintText(),
                        x(minute) - 4,
                        19,
                        30,
                        16));
        pen.rightAligned(lanes.figureHead(), Pen.SMALL, inks.faintText(), right, 0, FIGURES, HEADER);
    }

    private void wash(Pen pen, Inks inks, Lanes.Wash wash, double y) {
        double width = x(wash.end()) - x(wash.start());
        if (wash.tone() == Lanes.Tone.HOURS) {
            pen.leftAligned(
                    wash.label(), Pen.SMALL, inks.faintText(), x(wash.start()) - 4, y + 1, width + 4, HOURS + 4);
            return;
        }
        pen.fill(
                wash.tone() == Lanes.Tone.ALERT ? inks.holiday() : inks.weekend(),
                x(wash.start()),
                y,
                width,
                rowHeight);
        if (wash.tone() == Lanes.Tone.ALERT) {
            pen.fill(inks.danger(), x(wash.start()), y + rowHeight - 2, width, 2);
        } else if (width > 30) {
            pen.centred(wash.label(), Pen.SMALL, inks.faintText(), x(wash.start()), y, width, rowHeight);
        }
    }

    private void row(Pen pen, Inks inks, int row, boolean current, String chosen) {
        Lanes.Lane lane = lanes.lanes().get(row);
        double y = y(row);
        pen.fill(
                lane.head().isEmpty() ? inks.paper() : inks.line(),
                0,
                y,
                right + FIGURES,
                lane.head().isEmpty() ? 0 : 1);
        pen.leftAligned(
                lane.head(),
                lane.share() < 0 ? Pen.BOLD : Pen.PLAIN,
                current ? inks.accent() : inks.text(),
                0,
                y + 1,
                HEADS,
                rowHeight);
        pen.rightAligned(lane.figure(), Pen.SMALL, inks.text(), right, y, FIGURES, rowHeight - 6);
        if (lane.share() >= 0) {
            double target = (FIGURES - 14) * 2 / 3;
            pen.fill(inks.accent(), right + 7, y + rowHeight - 7, target * Math.min(1.5, lane.share()), 3);
            pen.fill(inks.text(), right + 7 + Math.floor(target), y + rowHeight - 9, 1, 7);
        }
        lane.blocks().stream()
                .sorted(Comparator.comparingInt(block -> block.start() - block.end()))
                .forEach(block -> block(pen, inks, block, y, block.id().equals(chosen)));
    }

    void block(Pen pen, Inks inks, Lanes.Block block, double top, boolean chosen) {
        double x = x(block.start());
        double y = top + (lanes.toScale() ? 3 : HOURS + 6);
        double width = width(block);
        double height = top + rowHeight - 2 - y;
        Colour colour = block.colour();
        pen.chip(
                colour == null ? inks.faintText() : Controls.colour(colour).deriveColor(0, 1.6, 0.7, 1),
                x,
                y,
                width,
                height);
        pen.chip(colour == null ? inks.paper() : Controls.colour(colour), x + 1, y + 1, width - 2, height - 2);
        Color ink = colour == null
                ? inks.text()
                : Controls.colour(colour).grayscale().getRed() < 0.5 ? Color.WHITE : Inks.ON_CODE;
        if (width > WIDE_ENOUGH_FOR_A_NAME) {
            pen.leftAligned(block.label(), Pen.SMALL, ink, x - 3, y, width + 4, height);
        } else if (width > 3 * NARROWEST) {
            pen.centred(block.brief(), Pen.SMALL, ink, x, y, width, height);
        }
        if (block.changed()) {
            pen.outline(inks.accent(), true, x - 1, y - 1, width + 2, height + 2);
        }
        if (block.pinned()) {
            pen.pin(inks.text(), x - 1, y - 2);
        }
        if (chosen) {
            pen.outline(inks.text(), false, x - 1, y - 1, width + 2, height + 2);
        }
    }
}
