package org.roulement.shell.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.roulement.core.rules.Severity;

/** Draws one frame of a grid: the visible cells, then the four borders over whatever spills from them. */
final class Painter {
    private static final double GROUP_WIDTH = 16;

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
                cell(
                        cell,
                        unfinished.getOrDefault(cell, sheet.cell(cell)),
                        selection.contains(cell) && !cell.equals(selection.focus()));
            }
        }
        At focus = selection.focus();
        pen.outline(
                focused ? inks.accent() : inks.faintText(),
                false,
                at.x(focus.column()),
                at.y(focus.row()),
                at.cellWidth + 1,
                at.rowHeight + 1);
        days(focus.column());
        remarks();
        sides(focus.row());
        groups();
        corners();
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
            double top = day.above().isEmpty() ? 0 : 14;
            pen.centred(day.above(), Pen.SMALL, inks.faintText(), x + 1, 3, at.cellWidth, 14);
            pen.centred(day.label(), Pen.BOLD, ink, x + 1, top, at.cellWidth, Geometry.DATES - top);
            for (int total = 0; total < at.totals; total++) {
                figure(sheet.totals().get(total).figures().get(column), x, at.bottom + total * Geometry.TOTAL_ROW);
            }
        }
    }

    private void remarks() {
        double end = at.right;
        for (int column = last.column(); column >= first.column(); column--) {
            String remark = sheet.columns().get(column).remark();
            if (!remark.isEmpty()) {
                pen.fill(inks.accent(), at.x(column) + 1, Geometry.DATES - 2, 2, at.header - Geometry.DATES);
                pen.leftAligned(
                        remark,
                        Pen.SMALL,
                        inks.accent(),
                        at.x(column) - 2,
                        Geometry.DATES - 2,
                        end - at.x(column) + 4,
                        at.header - Geometry.DATES);
                end = at.x(column);
            }
        }
    }

    private void figure(Sheet.Figure figure, double x, double y) {
        Severity alert = figure.alert();
        if (alert != null) {
            pen.chip(inks.of(alert).deriveColor(0, 1, 1, 0.17), x + 1, y + 2, at.cellWidth - 1, Geometry.TOTAL_ROW - 3);
        }
        pen.centred(
                figure.text(),
                alert == null ? Pen.PLAIN : Pen.BOLD,
                alert == null ? inks.text() : inks.of(alert),
                x + 1,
                y,
                at.cellWidth,
                Geometry.TOTAL_ROW);
    }

    /** The head of each visible row, and its counters. */
    private void sides(int focusedRow) {
        pen.fill(inks.border(), 0, 0, at.left, at.bottom);
        pen.fill(inks.border(), at.right, 0, at.countersWidth, at.bottom);
        for (int index = first.row(); index <= last.row(); index++) {
            Sheet.Row row = sheet.rows().get(index);
            rowLine(index, 0, at.left);
            rowLine(index, at.right, at.countersWidth);
            double indent = row.group().isEmpty() ? 0 : GROUP_WIDTH - 2;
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
                    Pen.PLAIN,
                    inks.text(),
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

    private void counters(List<String> texts, Set<Integer> flagged, Font font, Color ink, double y, double height) {
        double x = at.right;
        for (int i = 0; i < texts.size(); i++) {
            Sheet.Counter counter = sheet.counters().get(i);
            if (flagged.contains(i)) {
                pen.chip(inks.danger().deriveColor(0, 1, 1, 0.17), x + 2, y + 1, counter.width() - 3, height - 3);
                pen.rightAligned(texts.get(i) + "!", Pen.BOLD, inks.danger(), x + 3, y, counter.width(), height);
            } else if (counter.figures()) {
                pen.rightAligned(texts.get(i), font, ink, x, y, counter.width(), height);
            } else {
                pen.leftAligned(texts.get(i), font, ink, x + 4, y, counter.width() - 4, height);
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
        counters(
                sheet.counters().stream().map(Sheet.Counter::label).toList(),
                Set.of(),
                Pen.SMALL,
                inks.faintText(),
                0,
                at.header);
        for (int total = 0; total < at.totals; total++) {
            pen.leftAligned(
                    sheet.totals().get(total).head(),
                    Pen.PLAIN,
                    inks.text(),
                    0,
                    at.bottom + total * Geometry.TOTAL_ROW,
                    at.left,
                    Geometry.TOTAL_ROW);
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
