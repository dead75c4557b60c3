package org.roulement.shell.ui.grid;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.roulement.shell.ui.kit.UiContext;

/** A grid's mouse: selecting, painting with a brush, and tips on what is under the pointer. */
final class GridMouse {
    private final UiContext desk;
    private final GridView grid;
    private final GridModel model;
    private final Set<At> stroke = new LinkedHashSet<>();
    private @Nullable At last;
    private @Nullable Swap swap;

    private GridMouse(UiContext desk, GridView grid, GridModel model) {
        this.desk = desk;
        this.grid = grid;
        this.model = model;
    }

    static void attach(UiContext desk, GridView grid, Canvas canvas, GridModel model, Runnable beforeClick) {
        GridMouse mouse = new GridMouse(desk, grid, model);
        canvas.setOnMousePressed(event -> {
            beforeClick.run();
            grid.requestFocus();
            if (event.getButton() == MouseButton.PRIMARY && !grid.sheet().isEmpty()) {
                mouse.pressed(event);
            } else if (!grid.sheet().isEmpty()) {
                mouse.aimMenu(grid.geometry().nearest(mouse.x(event), mouse.y(event)));
            }
        });
        canvas.setOnMouseDragged(event -> {
            if (grid.dragged != null) {
                grid.dragged.reach(mouse.x(event), mouse.y(event));
            }
            mouse.reach(grid.geometry().nearest(mouse.x(event), mouse.y(event)));
        });
        canvas.setOnMouseReleased(event -> mouse.released());
        Tooltip tip = new Tooltip();
        canvas.setOnMouseMoved(event -> {
            canvas.setCursor(
                    RowDrag.at(grid, mouse.x(event), mouse.y(event)).isPresent()
                            ? Cursor.OPEN_HAND
                            : grid.brush.get() == null ? null : Cursor.CROSSHAIR);
            String text = grid.sheet().isEmpty() ? "" : mouse.tip(mouse.x(event), mouse.y(event));
            if (!text.equals(tip.getText())) {
                tip.hide();
                tip.setText(text);
                Tooltip.uninstall(canvas, tip);
                if (!text.isEmpty()) {
                    Tooltip.install(canvas, tip);
                }
            }
        });
    }

    private double x(MouseEvent event) {
        return event.getX() / grid.zoom();
    }

    private double y(MouseEvent event) {
        return event.getY() / grid.zoom();
    }

    /** A context menu is about the selection, so a click outside it moves it first. */
    private void aimMenu(At at) {
        if (!grid.selection.contains(at)) {
            grid.selection.moveTo(at);
            grid.selectionChanged();
        }
    }

    private void pressed(MouseEvent event) {
        grid.dragged = RowDrag.at(grid, x(event), y(event)).orElse(null);
        Geometry geometry = grid.geometry();
        Selection selection = grid.selection;
        At at = geometry.nearest(x(event), y(event));
        boolean column = geometry.isOverColumns(x(event));
        boolean row = geometry.isOverRows(y(event));
        swap = column && row && !event.isShortcutDown() && !event.isShiftDown()
                ? Swap.at(grid, at).orElse(null)
                : null;
        if (swap != null) {
            last = at;
        } else if (column && row) {
            if (event.isShortcutDown()) {
                selection.addAt(at);
            } else if (!event.isShiftDown()) {
                selection.moveTo(at);
            }
            last = at;
            reach(at);
        } else if (column || row) {
            selection.moveTo(
                    column
                            ? new At(selection.corner().row(), at.column())
                            : new At(at.row(), selection.corner().column()));
            selection.extendTo(column ? new At(0, at.column()) : new At(at.row(), 0));
            grid.selectionChanged();
        }
    }

    private void reach(At at) {
        At from = last;
        if (from == null || (swap != null && swap.reach(at))) {
            return;
        }
        if (swap != null) {
            swap = null;
            grid.selection.moveTo(from);
        }
        last = at;
        Brush brush = grid.brush.get();
        if (brush == null) {
            grid.selection.extendTo(at);
        } else {
            // A quick hand skips cells between two events.
            int steps = Math.max(1, Math.max(Math.abs(at.row() - from.row()), Math.abs(at.column() - from.column())));
            for (int step = 1; step <= steps; step++) {
                dab(
                        new At(
                                from.row() + (at.row() - from.row()) * step / steps,
                                from.column() + (at.column() - from.column()) * step / steps),
                        brush);
            }
            grid.selection.moveTo(at);
        }
        grid.selectionChanged();
    }

    private void dab(At at, Brush brush) {
        stroke.add(at);
        grid.unfinished.put(
                at, brush instanceof Brush.Paint paint ? new Faces(desk.unit()).of(paint.code()) : Sheet.Cell.BLANK);
    }

    private void released() {
        Set<At> cells = new LinkedHashSet<>(stroke);
        RowDrag dragged = grid.dragged;
        grid.dragged = null;
        if (dragged != null && grid.rowMoves != null) {
            dragged.drop(grid.rowMoves);
        }
        if (swap != null && last != null && !swap.drop()) {
            grid.selection.moveTo(last);
            grid.selectionChanged();
        }
        swap = null;
        last = null;
        stroke.clear();
        grid.unfinished.clear();
        grid.redraw();
        if (cells.isEmpty()) {
            return;
        }
        if (grid.brush.get() instanceof Brush.Paint paint) {
            model.write(cells.stream().collect(Collectors.toMap(at -> at, at -> paint.code())));
        } else if (grid.brush.get() instanceof Brush.Eraser) {
            model.erase(cells);
        }
    }

    private String tip(double x, double y) {
        Geometry geometry = grid.geometry();
        Sheet sheet = grid.sheet();
        At at = geometry.nearest(x, y);
        int total = (int) Math.floor((y - geometry.bottom) / geometry.totalHeight);
        if (geometry.isOverColumns(x)) {
            return total >= 0 && total < geometry.totals
                    ? sheet.totals().get(total).figures().get(at.column()).tip()
                    : y < geometry.header ? sheet.columns().get(at.column()).remark() : "";
        }
        if (x < geometry.left) {
            return geometry.isOverRows(y) ? sheet.rows().get(at.row()).head() : "";
        }
        double edge = geometry.right;
        for (int i = 0; i < sheet.counters().size() && total < 0; i++) {
            Sheet.Counter counter = sheet.counters().get(i);
            edge += counter.width();
            if (x < edge) {
                return counter.figures() || !geometry.isOverRows(y)
                        ? counter.tip()
                        : sheet.rows().get(at.row()).counters().get(i);
            }
        }
        return "";
    }
}
