package org.roulement.ui.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.roulement.ui.kit.Desk;

/** A grid: a canvas the size of the viewport, which draws only what shows, and two scroll bars. */
public final class GridView extends Region {
    final Selection selection = new Selection();
    final ObjectProperty<@Nullable Brush> brush = new SimpleObjectProperty<>();
    final Map<At, Sheet.Cell> unfinished = new HashMap<>();

    @Nullable
    RowMoves rowMoves;

    @Nullable
    RowDrag dragged;

    private final Desk desk;
    private final GridModel model;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final StringProperty description = new SimpleStringProperty("");
    private Sheet sheet = Sheet.EMPTY;

    public GridView(Desk desk, GridModel model) {
        this.desk = desk;
        this.model = model;
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(canvas, across, down);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        accessibleTextProperty().bind(description);
        setMinSize(0, 0);
        setPrefSize(400, 300);
        InvalidationListener redraw = changed -> redraw();
        List.of(across.valueProperty(), down.valueProperty(), focusedProperty())
                .forEach(property -> property.addListener(redraw));
        GridKeys keys = GridKeys.attach(desk, this, model);
        GridMouse.attach(desk, this, canvas, model, keys::finishTyping);
        setOnScroll(event -> scrollTo(across.getValue() - event.getDeltaX(), down.getValue() - event.getDeltaY()));
    }

    public void show(Sheet next) {
        sheet = next;
        selection.fit(sheet.rows().size(), sheet.columns().size());
        description.set(sheet.isEmpty() ? "" : model.describe(selection.focus()));
        requestLayout();
    }

    /** Selects cells, brings the first into view, and leaves the keyboard where it is. */
    public void select(List<At> cells) {
        selection.set(cells);
        selectionChanged();
    }

    /** Lets rows and tags be dragged. */
    public void setRowMoves(RowMoves moves) {
        rowMoves = moves;
    }

    /** Gives the selection a menu, which the right button or the menu key opens. */
    public void setMenu(Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        setOnContextMenuRequested(event -> {
            if (!sheet.isEmpty()) {
                menu.getItems().setAll(items.get());
                Point2D at = event.isKeyboardTrigger()
                        ? localToScreen(centreOf(focused()))
                        : new Point2D(event.getScreenX(), event.getScreenY());
                menu.show(this, at.getX(), at.getY());
            }
        });
    }

    public Set<At> selected() {
        return sheet.isEmpty() ? Set.of() : selection.cells();
    }

    public At focused() {
        return selection.focus();
    }

    /** The focused cell, in words. */
    public ReadOnlyStringProperty description() {
        return description;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** The middle of a cell, in this node's coordinates. */
    public Point2D centreOf(At at) {
        Geometry geometry = geometry();
        return new Point2D(
                geometry.x(at.column()) + geometry.cellWidth / 2, geometry.y(at.row()) + geometry.rowHeight / 2);
    }

    Geometry geometry() {
        return new Geometry(sheet, getWidth(), getHeight(), across.getValue(), down.getValue());
    }

    void selectionChanged() {
        if (!sheet.isEmpty()) {
            Geometry geometry = geometry();
            scrollTo(
                    geometry.scrollXToShow(selection.focus().column()),
                    geometry.scrollYToShow(selection.focus().row()));
            description.set(model.describe(selection.focus()));
            redraw();
        }
    }

    void reveal(int row) {
        scrollTo(across.getValue(), geometry().scrollYToShow(row));
        redraw();
    }

    /** Draws at the next pulse, once however often it is asked. */
    void redraw() {
        requestLayout();
    }

    private void scrollTo(double x, double y) {
        Geometry geometry = new Geometry(sheet, getWidth(), getHeight(), x, y);
        across.setValue(geometry.scrollX);
        down.setValue(geometry.scrollY);
    }

    @Override
    protected void layoutChildren() {
        Geometry geometry = geometry();
        canvas.setWidth(Math.min(getWidth(), geometry.outerRight() + 1));
        canvas.setHeight(Math.min(getHeight(), geometry.outerBottom() + 1));
        fit(across, geometry.maxScrollX, geometry.right - geometry.left, geometry.cellWidth);
        fit(down, geometry.maxScrollY, geometry.bottom - Geometry.HEADER, geometry.rowHeight);
        across.resizeRelocate(
                geometry.left, geometry.outerBottom() + 1, geometry.right - geometry.left, Geometry.SCROLL_BAR);
        down.resizeRelocate(
                geometry.outerRight() + 1, Geometry.HEADER, Geometry.SCROLL_BAR, geometry.bottom - Geometry.HEADER);
        pen.clear(0, 0, canvas.getWidth(), canvas.getHeight());
        if (!sheet.isEmpty()) {
            Inks inks = Inks.of(desk);
            new Painter(pen, inks, sheet, geometry).paint(selection, isFocused(), unfinished);
            if (dragged != null) {
                dragged.paint(pen, inks, geometry);
            }
        }
    }

    static void fit(ScrollBar bar, double hidden, double shown, double step) {
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * shown / (hidden + shown));
        bar.setUnitIncrement(step);
        bar.setBlockIncrement(shown);
    }
}
