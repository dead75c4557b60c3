package org.roulement.shell.ui.grid;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.roulement.io.pages.Colour;
import org.roulement.shell.ui.kit.UiContext;

/**
 * Months at a glance, a row for each person. Dragging along a row picks days, as do Shift with the arrows and then
 * Enter.
 */
public final class BarsView extends Region {
    /** What a view asks of its screen. */
    public interface Model {
        /** Some days of a row were picked: one, by a click. */
        void picked(int row, int first, int last);

        /** The same in words. The row is -1 for the bands. */
        String describe(int row, int first, int last);
    }

    private final UiContext desk;
    private final Model model;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private final ScrollBar down = new ScrollBar();
    private final StringProperty description = new SimpleStringProperty("");
    private Bars bars = Bars.EMPTY;
    private At from = new At(0, 0);
    private At to = from;
    private boolean dragging;

    public BarsView(UiContext desk, Model model) {
        this.desk = desk;
        this.model = model;
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(canvas, down);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        accessibleTextProperty().bind(description);
        setMinSize(0, 0);
        setPrefSize(400, 300);
        down.valueProperty().addListener((property, old, value) -> requestLayout());
        focusedProperty().addListener((property, old, value) -> requestLayout());
        setOnScroll(event -> scrollTo(down.getValue() - event.getDeltaY()));
        setOnKeyPressed(this::typed);
        canvas.setOnMouseMoved(event -> description.set(painter()
                .at(event.getX(), event.getY())
                .map(at -> model.describe(at.row(), at.column(), at.column()))
                .orElse("")));
        canvas.setOnMousePressed(event -> painter()
                .at(event.getX(), event.getY())
                .filter(at -> at.row() >= 0 && event.getButton() == MouseButton.PRIMARY)
                .ifPresent(at -> {
                    requestFocus();
                    dragging = true;
                    select(at, at);
                }));
        canvas.setOnMouseDragged(event -> {
            if (dragging) {
                select(from, new At(from.row(), painter().dayAt(event.getX())));
            }
        });
        canvas.setOnMouseReleased(event -> {
            if (dragging) {
                pick();
            }
            dragging = false;
        });
    }

    /** A small picture of a bar, for a legend. */
    public static Node key(UiContext desk, Bars.Look look, @Nullable Colour colour) {
        Canvas key = new Canvas(26, BarsPainter.ROW);
        BarsPainter.bar(
                new Pen(key.getGraphicsContext2D()),
                Inks.of(desk),
                new Bars.Bar(0, 0, "", look, colour),
                0,
                0,
                key.getWidth());
        return key;
    }

    /** The same for a day of a band. */
    public static Node key(UiContext desk, int missing) {
        Canvas key = new Canvas(12, BarsPainter.ROW);
        BarsPainter.shortfall(new Pen(key.getGraphicsContext2D()), Inks.of(desk), missing, 0, -8, key.getWidth());
        return key;
    }

    public void show(Bars next) {
        bars = next;
        from = inside(from);
        to = from;
        description.set("");
        requestLayout();
    }

    public Bars bars() {
        return bars;
    }

    public ReadOnlyStringProperty description() {
        return description;
    }

    /** The middle of a day, in this node's coordinates. */
    public Point2D centreOf(At at) {
        BarsPainter painter = painter();
        return new Point2D(
                (painter.x(at.column()) + painter.x(at.column() + 1) + 1) / 2,
                painter.y(at.row()) + BarsPainter.ROW / 2);
    }

    private At inside(At at) {
        return new At(
                Math.max(0, Math.min(bars.rows().size() - 1, at.row())),
                Math.max(0, Math.min(bars.days().size() - 1, at.column())));
    }

    private void select(At anchor, At end) {
        from = anchor;
        to = end;
        description.set(
                model.describe(from.row(), Math.min(from.column(), to.column()), Math.max(from.column(), to.column())));
        requestLayout();
    }

    private void pick() {
        model.picked(from.row(), Math.min(from.column(), to.column()), Math.max(from.column(), to.column()));
    }

    private void typed(KeyEvent event) {
        int stride = event.isShortcutDown() ? 7 : 1;
        At next = inside(
                switch (event.getCode()) {
                    case LEFT -> new At(to.row(), to.column() - stride);
                    case RIGHT -> new At(to.row(), to.column() + stride);
                    case UP -> new At(to.row() - 1, to.column());
                    case DOWN -> new At(to.row() + 1, to.column());
                    default -> to;
                });
        if (event.getCode().isArrowKey()) {
            select(event.isShiftDown() && next.row() == from.row() ? from : next, next);
            double top = next.row() * BarsPainter.ROW;
            scrollTo(Math.max(
                    top + BarsPainter.ROW + BarsPainter.HEADER - painter().bottom, Math.min(top, down.getValue())));
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER) {
            pick();
            event.consume();
        }
    }

    private void scrollTo(double y) {
        down.setValue(Math.max(0, Math.min(painter().hidden, y)));
    }

    private BarsPainter painter() {
        return new BarsPainter(bars, getWidth(), getHeight(), down.getValue());
    }

    @Override
    protected void layoutChildren() {
        BarsPainter painter = painter();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GridView.fit(down, painter.hidden, painter.bottom - BarsPainter.HEADER, BarsPainter.ROW);
        down.resizeRelocate(
                getWidth() - Geometry.SCROLL_BAR,
                BarsPainter.HEADER,
                Geometry.SCROLL_BAR,
                painter.bottom - BarsPainter.HEADER);
        pen.clear(0, 0, getWidth(), getHeight());
        if (!bars.rows().isEmpty()) {
            painter.paint(pen, Inks.of(desk), from, to, isFocused());
        }
    }
}
