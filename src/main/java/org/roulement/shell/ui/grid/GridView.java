package org.roulement.shell.ui.grid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.shell.ui.kit.UiContext;

/** A grid: a canvas the size of the viewport, which draws only what shows, and two scroll bars. */
public final class GridView extends Region {
    final Selection selection = new Selection();
    final ObjectProperty<@Nullable Brush> brush = new SimpleObjectProperty<>();
    final Map<At, Sheet.Cell> unfinished = new HashMap<>();

    @Nullable
    RowMoves rowMoves;

    @Nullable
    RowDrag dragged;

    private final UiContext desk;
    private final GridModel model;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final StringProperty description = new SimpleStringProperty("");
    private Sheet sheet = Sheet.EMPTY;
    private OptionalInt firstColumn = OptionalInt.empty();

    public GridView(UiContext desk, GridModel model) {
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
        List.of(
                        across.valueProperty(),
                        down.valueProperty(),
                        focusedProperty(),
                        desk.zoom().factor())
                .forEach(property -> property.addListener(redraw));
        GridKeys keys = GridKeys.attach(desk, this, model);
        GridMouse.attach(desk, this, canvas, model, keys::finishTyping);
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                desk.zoom().step((int) Math.signum(event.getDeltaY()));
            } else {
                scrollTo(across.getValue() - event.getDeltaX(), down.getValue() - event.getDeltaY());
            }
        });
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

    /** Scrolls so that this column is the first in view, once the grid has its size. The focus does not stay behind. */
    public void startAt(int column) {
        if (focused().column() < column) {
            select(List.of(new At(focused().row(), column)));
        }
        firstColumn = OptionalInt.of(column);
        redraw();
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

    /** Pins the selected cells, or frees them if all are pinned. */
    void pinSelection() {
        if (!sheet.isEmpty()) {
            model.pin(selected());
        }
    }

    /** How many rows show whole. */
    public int rowsInView() {
        Geometry geometry = geometry();
        return (int) ((geometry.bottom - geometry.header) / geometry.rowHeight);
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
                        geometry.x(at.column()) + geometry.cellWidth / 2, geometry.y(at.row()) + geometry.rowHeight / 2)
                .multiply(zoom());
    }

    /** Lengths in a {@link Geometry} are those of the screen over this. */
    double zoom() {
        return desk.zoom().factor().get();
    }

    /** Exchanges some cells with those of the same columns on another row, as one undo step. */
    public void swap(Set<At> cells, int row) {
        Map<At, Code> codes = new LinkedHashMap<>();
        for (At at : cells) {
            At other = new At(row, at.column());
            if (model.swaps(at) && model.swaps(other)) {
                codes.put(at, model.codeAt(other));
                codes.put(other, model.codeAt(at));
            }
        }
        if (codes.isEmpty()) {
            desk.dialogs().tell(desk.say("grid.noSwap"));
        } else {
            model.replace(codes);
        }
    }

    Geometry geometry() {
        return new Geometry(sheet, getWidth() / zoom(), getHeight() / zoom(), across.getValue(), down.getValue());
    }

    void selectionChanged() {
        firstColumn = OptionalInt.empty();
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
        Geometry geometry = new Geometry(sheet, getWidth() / zoom(), getHeight() / zoom(), x, y);
        across.setValue(geometry.scrollX);
        down.setValue(geometry.scrollY);
    }

    @Override
    protected void layoutChildren() {
        firstColumn.ifPresent(column -> scrollTo(column * geometry().cellWidth, down.getValue()));
        firstColumn = OptionalInt.empty();
        Geometry geometry = geometry();
        double zoom = zoom();
        canvas.setWidth(Math.min(getWidth(), zoom * (geometry.outerRight() + 1)));
        canvas.setHeight(Math.min(getHeight(), zoom * (geometry.outerBottom() + 1)));
        fit(across, geometry.maxScrollX, geometry.right - geometry.left, geometry.cellWidth);
        fit(down, geometry.maxScrollY, geometry.bottom - geometry.header, geometry.rowHeight);
        across.resizeRelocate(
                zoom * geometry.left,
                canvas.getHeight(),
                zoom * (geometry.right - geometry.left),
                zoom * Geometry.SCROLL_BAR);
        down.resizeRelocate(
                canvas.getWidth(),
                zoom * geometry.header,
                zoom * Geometry.SCROLL_BAR,
                zoom * (geometry.bottom - geometry.header));
        pen.zoom(1);
        pen.clear(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.zoom(zoom);
        if (!sheet.isEmpty()) {
            Inks inks = Inks.of(desk);
            new Painter(pen, inks, sheet, geometry).paint(selection, isFocused(), unfinished);
            if (dragged != null) {
                dragged.paint(pen, inks, geometry);
            }
        }
    }

    public static void fit(ScrollBar bar, double hidden, double shown, double step) {
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * shown / (hidden + shown));
        bar.setUnitIncrement(step);
        bar.setBlockIncrement(shown);
    }

    /** One cell as it is drawn in the light theme, for a legend. */
    public static Node sample(Sheet.Cell cell) {
        Canvas canvas = new Canvas(30, 26);
        Pen pen = new Pen(canvas.getGraphicsContext2D());
        pen.chip(Inks.LIGHT.paper(), 0, 0, 30, 26);
        new CellPainter(pen, Inks.LIGHT, cell).paint(false, new Rectangle2D(2, 2, 26, 22));
        return canvas;
    }
}
