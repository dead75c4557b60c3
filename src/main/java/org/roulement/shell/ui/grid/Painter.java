package org.roulement.shell.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.roulement.core.rules.Severity;

/** Draws one frame of a grid: the visible cells, then the four borders over whatever spills from them. */
final class Painter {
    private static final double GROUP_WIDTH = 16;
    private static final double HEAD_LINE = 12;

    private final Pen pen;
    private final Inks inks;
    private final Sheet sheet;
    private final Geometry at;
    private final At first;
    private final At last;

    Painter(Pen pen, Inks inks, Sheet sheet, Geometry geometry) {
        this.pen = pen;
        this.inks = inks;
        this.sheet = sheet;
        at = geometry;
        first = geometry.firstVisible();
        last = geometry.lastVisible();
    }

    /** {@code unfinished} holds what is being typed or painted, and shows in place of the sheet's cells. */
    void paint(Selection selection, boolean focused, Map<At, Sheet.Cell> unfinished) {
        for (int column = first.column(); column <= last.column(); column++) {
            Sheet.Column day = sheet.columns().get(column);
            pen.fill(inks.of(day.shade(), inks.paper()), at.x(column), 0, at.cellWidth, at.bottom);
            pen.fill(day.opensWeek() ? inks.strongLine() : inks.line(), at.x(column), 0, 1, at.bottom);
        }
        for (int row = first.row(); row <= last.row(); row++) {
            rowLine(row, at.left, at.right - at.left);
            for (int column = first.column(); column <= last.column(); column++) {
                At cell = new At(row, column);
                cell(cell, unfinished.getOrDefault(cell, sheet.cell(cell)), selection.contains(cell));
            }
        }
        border(selection);
        At focus = selection.focus();
        if (focused) {
            pen.outline(
                    inks.selection(),
                    false,
                    at.x(focus.column()) - 1,
                    at.y(focus.row()) - 1,
                    at.cellWidth + 3,
                    at.rowHeight + 3);
        }
        days(focus.column());
        remarks();
        sides(focus.row());
        groups();
        corners();
    }

    /** A line round what is selected. A tint over it would change the colours of its shifts. */
    private void border(Selection selection) {
        Color ink = inks.selection();
        for (int row = first.row(); row <= last.row(); row++) {
            for (int column = first.column(); column <= last.column(); column++) {
                if (selection.contains(new At(row, column))) {
                    for (int side = 0; side <= 1; side++) {
                        if (!selection.contains(new At(row + 2 * side - 1, column))) {
                            pen.fill(ink, at.x(column), at.y(row + side) - side, at.cellWidth + 1, 2);
                        }
                        if (!selection.contains(new At(row, column + 2 * side - 1))) {
                            pen.fill(ink, at.x(column + side) - side, at.y(row), 2, at.rowHeight + 1);
                        }
                    }
                }
            }
        }
    }

    private void rowLine(int row, double x, double width) {
        pen.fill(sheet.rows().get(row).opensGroup() ? inks.faintText() : inks.line(), x, at.y(row), width, 1);
    }

    private void cell(At where, Sheet.Cell cell, boolean selected) {
        new CellPainter(pen, inks, cell)
                .paint(
                        selected,
                        new Rectangle2D(
                                at.x(where.column()) + 1, at.y(where.row()) + 1, at.cellWidth - 1, at.rowHeight - 1));
    }

    /** The heading above each visible day, and its totals below. */
    private void days(int focusedColumn) {
        for (int column = first.column(); column <= last.column(); column++) {
            Sheet.Column day = sheet.columns().get(column);
            double x = at.x(column);
            Color ground = inks.of(day.shade(), inks.border());
            pen.fill(ground, x, 0, at.cellWidth + 1, at.header);
            pen.fill(ground, x, at.bottom, at.cellWidth + 1, at.outerBottom() - at.bottom);
            Color ink = column == focusedColumn
                    ? inks.accent()
                    : day.shade() == Sheet.Shade.HOLIDAY ? inks.danger() : inks.text();
            double top = day.above().isEmpty() ? 0 : Math.floor(0.42 * at.dates);
            pen.centred(day.above(), Pen.SMALL, inks.faintText(), x + 1, 2, at.cellWidth, top);
            pen.centred(day.label(), Pen.BOLD, ink, x + 1, top, at.cellWidth, at.dates - top);
            for (int total = 0; total < at.totals; total++) {
                figure(sheet.totals().get(total).figures().get(column), x, at.bottom + total * at.totalHeight);
            }
        }
    }

    private void remarks() {
        double end = at.right;
        for (int column = last.column(); column >= first.column(); column--) {
            String remark = sheet.columns().get(column).remark();
            if (!remark.isEmpty()) {
                pen.fill(inks.accent(), at.x(column) + 1, at.dates - 2, 2, at.header - at.dates);
                pen.leftAligned(
                        remark,
                        Pen.SMALL,
                        inks.accent(),
                        at.x(column) - 2,
                        at.dates - 2,
                        end - at.x(column) + 4,
                        at.header - at.dates);
                end = at.x(column);
            }
        }
    }

    private void figure(Sheet.Figure figure, double x, double y) {
        Severity alert = figure.alert();
        if (alert == null) {
            pen.fraction(
                    figure.text(), inks.text(), inks.faintText(), x + 1, y + 0.5, at.cellWidth - 1, at.totalHeight);
        } else {
            pen.chip(inks.of(alert).deriveColor(0, 1, 1, 0.17), x + 1, y + 1, at.cellWidth - 1, at.totalHeight - 1);
            pen.centred(
                    figure.text(),
                    at.cellWidth > Pen.ROOMY_FIGURE ? Pen.BOLD : Pen.SMALL_BOLD,
                    inks.of(alert),
                    x,
                    y + 0.5,
                    at.cellWidth + 1,
                    at.totalHeight);
        }
    }

    /** The head of each visible row, and its counters. */
    private void sides(int focusedRow) {
        pen.fill(inks.border(), 0, 0, at.left, at.bottom);
        pen.fill(inks.border(), at.right, 0, at.countersWidth, at.bottom);
        for (int index = first.row(); index <= last.row(); index++) {
            Sheet.Row row = sheet.rows().get(index);
            rowLine(index, 0, at.left);
            rowLine(index, at.right, at.countersWidth);
            double indent = row.group().isEmpty() ? 0 : GROUP_WIDTH - 3;
            pen.leftAligned(
                    row.head(),
                    Pen.PLAIN,
                    index == focusedRow ? inks.accent() : inks.text(),
                    indent,
                    at.y(index) + 1,
                    at.left - indent,
                    at.rowHeight);
            counters(
                    row.counters()
                            .subList(0, row.counters().size() - (row.tags().isEmpty() ? 0 : 1)),
                    row.flagged(),
                    at.y(index) + 1,
                    at.rowHeight);
            tags(row.tags(), at.y(index) + 1);
        }
    }

    /** Each group's name, along what shows of its rows. */
    private void groups() {
        int from = first.row();
        for (int row = from; row <= last.row(); row++) {
            String group = sheet.rows().get(row).group();
            if (row == last.row() || !group.equals(sheet.rows().get(row + 1).group())) {
                double top = Math.max(at.header, at.y(from)) + 1;
                double height = Math.min(at.bottom, at.y(row + 1)) - top;
                if (!group.isEmpty()) {
                    pen.fill(inks.line(), 0, top, GROUP_WIDTH, height);
                    pen.upright(group, Pen.SMALL, inks.text(), 0, top, GROUP_WIDTH, height);
                }
                from = row + 1;
            }
        }
    }

    private void tags(List<String> tags, double y) {
        for (int i = 0; i < tags.size(); i++) {
            double x = at.tagsLeft + i * at.tagWidth + 2;
            pen.chip(inks.line(), x, y + 2, at.tagWidth - 4, at.rowHeight - 5);
            pen.leftAligned(tags.get(i), Pen.PLAIN, inks.text(), x, y, at.tagWidth - 4, at.rowHeight);
        }
    }

    private void counters(List<String> texts, Set<Integer> flagged, double y, double height) {
        double x = at.right;
        for (int i = 0; i < texts.size(); i++) {
            Sheet.Counter counter = sheet.counters().get(i);
            if (flagged.contains(i)) {
                pen.chip(inks.danger().deriveColor(0, 1, 1, 0.17), x + 2, y + 1, counter.width() - 3, height - 3);
                pen.rightAligned(texts.get(i) + "!", Pen.BOLD, inks.danger(), x + 2, y, counter.width(), height);
            } else if (counter.figures()) {
                pen.rightAligned(texts.get(i), Pen.PLAIN, inks.text(), x, y, counter.width(), height);
            } else {
                pen.leftAligned(texts.get(i), Pen.PLAIN, inks.text(), x + 4, y, counter.width() - 4, height);
            }
            x += counter.width();
        }
    }

    /** The heading of a figure takes a second line sooner than widen its column. */
    private void counterHeads() {
        double x = at.right;
        for (Sheet.Counter counter : sheet.counters()) {
            if (counter.figures()) {
                String[] lines = counter.label().split(" ", 2);
                double top = (at.header - lines.length * HEAD_LINE) / 2;
                for (int line = 0; line < lines.length; line++) {
                    pen.rightAligned(
                            lines[line],
                            Pen.SMALL,
                            inks.faintText(),
                            x,
                            top + line * HEAD_LINE,
                            counter.width(),
                            HEAD_LINE);
                }
            } else {
                pen.leftAligned(counter.label(), Pen.SMALL, inks.faintText(), x + 4, 0, counter.width() - 4, at.header);
            }
            x += counter.width();
        }
    }

    private void corners() {
        double below = at.outerBottom() - at.bottom;
        pen.fill(inks.border(), 0, 0, at.left, at.header);
        pen.fill(inks.border(), at.right, 0, at.countersWidth, at.header);
        pen.fill(inks.border(), 0, at.bottom, at.left, below);
        pen.fill(inks.border(), at.right, at.bottom, at.countersWidth, below);
        pen.leftAligned(sheet.corner(), Pen.SMALL, inks.faintText(), 0, 0, at.left, at.header);
        counterHeads();
        for (int total = 0; total < at.totals; total++) {
            pen.leftAligned(
                    sheet.totals().get(total).head(),
                    Pen.FIGURE,
                    inks.text(),
                    0,
                    at.bottom + total * at.totalHeight + 0.5,
                    at.left,
                    at.totalHeight);
        }
        pen.clear(0, at.outerBottom(), at.outerRight() + at.cellWidth, 2 * at.rowHeight);
        for (double y : new double[] {0, at.header, at.bottom, at.outerBottom()}) {
            pen.fill(inks.strongLine(), 0, y, at.outerRight(), 1);
        }
        for (double x : new double[] {0, at.left, at.right, at.outerRight()}) {
            pen.fill(inks.strongLine(), x, 0, 1, at.outerBottom() + 1);
        }
    }
}
