package org.roulement.tasks.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.grid.Geometry;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Inks;
import org.roulement.shell.ui.grid.Pen;
import org.roulement.shell.ui.kit.UiContext;

/** A timeline. A block is dragged to another row; the arrows go from block to block, and Enter opens one. */
public final class LanesView extends Region {
    /** What a view asks of its screen. A block's id is empty where there is none. */
    public interface Model {
        void opened(int row, int minute, String block);

        void dropped(String block, int row);

        List<MenuItem> menu(int row, int minute, String block);

        String describe(String block);

        /** What dropping it there would mean. */
        String describeDrop(String block, int row);
    }

    private final UiContext desk;
    private final Model model;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas.getGraphicsContext2D());
    private final ScrollBar down = new ScrollBar();
    private final ContextMenu menu = new ContextMenu();
    private final StringProperty description = new SimpleStringProperty("");
    private Lanes lanes = Lanes.EMPTY;
    private int row;
    private int minute;
    private String chosen = "";
    /** The row that the chosen block is being dragged over; -1 if it is not. */
    private int over = -1;

    public LanesView(UiContext desk, Model model) {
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
        setOnScroll(event -> scrollTo(down.getValue() - event.getDeltaY()));
        setOnKeyPressed(this::typed);
        canvas.setOnMouseMoved(event -> description.set(model.describe(painter()
                .blockAt(event.getX(), event.getY())
                .map(Lanes.Block::id)
                .orElse(chosen))));
        canvas.setOnMousePressed(this::pressed);
        canvas.setOnMouseDragged(this::dragged);
        canvas.setOnMouseReleased(event -> {
            int target = over;
            over = -1;
            requestLayout();
            if (target >= 0 && target != row) {
                model.dropped(chosen, target);
            }
        });
        canvas.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2
                    && event.getButton() == MouseButton.PRIMARY
                    && painter().rowAt(event.getY()) >= 0) {
                model.opened(row, likelyMinute(), chosen);
            }
        });
        setOnContextMenuRequested(event -> {
            if (row < lanes.lanes().size()) {
                Point2D at = event.isKeyboardTrigger()
                        ? localToScreen(centreOf(row, minute))
                        : new Point2D(event.getScreenX(), event.getScreenY());
                menu.getItems().setAll(model.menu(row, likelyMinute(), chosen));
                menu.show(this, at.getX(), at.getY());
            }
        });
    }

    public void show(Lanes next) {
        lanes = next;
        row = IntStream.range(0, next.lanes().size())
                .filter(each -> blocks(each).anyMatch(block -> block.id().equals(chosen)))
                .findFirst()
                .orElse(Math.max(0, Math.min(row, next.lanes().size() - 1)));
        chosen = chosenBlock().map(Lanes.Block::id).orElse("");
        description.set(model.describe(chosen));
        requestLayout();
    }

    /** When a new task would start. A view that is not to scale only tells the day, whose third hour is taken. */
    private int likelyMinute() {
        return lanes.toScale() ? minute : minute - minute % TimeSlot.DAY + 2 * 60;
    }

    public Lanes lanes() {
        return lanes;
    }

    public ReadOnlyStringProperty description() {
        return description;
    }

    /** In this node's coordinates. */
    public Point2D centreOf(int lane, int time) {
        return new Point2D(painter().x(time), painter().y(lane) + painter().rowHeight / 2);
    }

    /** Chooses a row's block that is nearest to a time, and scrolls to it. */
    public void select(int lane, int time) {
        row = Math.max(0, Math.min(lanes.lanes().size() - 1, lane));
        minute = time;
        choose(blocks(row).min(Comparator.comparingInt(block -> Math.abs(block.start() - time))));
        reveal(row);
    }

    /** The same, for the block of this id. */
    public void select(String block) {
        IntStream.range(0, lanes.lanes().size())
                .forEach(lane -> blocks(lane)
                        .filter(each -> each.id().equals(block))
                        .forEach(each -> select(lane, each.start())));
    }

    private void reveal(int lane) {
        double top = lane * painter().rowHeight;
        scrollTo(Math.max(
                top + painter().rowHeight + LanesPainter.HEADER - painter().bottom, Math.min(top, down.getValue())));
    }

    private Stream<Lanes.Block> blocks(int lane) {
        return lanes.lanes().stream().skip(lane).limit(1).flatMap(each -> each.blocks().stream());
    }

    private Optional<Lanes.Block> chosenBlock() {
        return blocks(row).filter(block -> block.id().equals(chosen)).findFirst();
    }

    private void choose(Optional<Lanes.Block> block) {
        chosen = block.map(Lanes.Block::id).orElse("");
        minute = block.map(Lanes.Block::start).orElse(minute);
        description.set(model.describe(chosen));
        requestLayout();
    }

    private void pressed(MouseEvent event) {
        LanesPainter painter = painter();
        menu.hide();
        requestFocus();
        row = painter.rowAt(event.getY()) < 0 ? row : painter.rowAt(event.getY());
        minute = painter.minuteAt(event.getX());
        choose(painter.blockAt(event.getX(), event.getY()));
    }

    /** Past the top or the bottom, the rows scroll. */
    private void dragged(MouseEvent event) {
        if (event.isPrimaryButtonDown()
                && chosenBlock().filter(block -> block.colour() != null).isPresent()) {
            int target = painter().rowAt(event.getY());
            if (target < 0) {
                scrollTo(down.getValue() + (event.getY() < LanesPainter.HEADER ? -1 : 1) * painter().rowHeight / 2);
            } else if (target != over) {
                description.set(target == row ? model.describe(chosen) : model.describeDrop(chosen, target));
            }
            over = target;
            requestLayout();
        }
    }

    private void typed(KeyEvent event) {
        List<Lanes.Block> blocks =
                blocks(row).sorted(Comparator.comparingInt(Lanes.Block::start)).toList();
        int index = chosenBlock().map(blocks::indexOf).orElse(-1);
        switch (event.getCode()) {
            case UP -> select(row - 1, minute);
            case DOWN -> select(row + 1, minute);
            case LEFT -> choose(blocks.stream().skip(Math.max(0, index - 1)).findFirst());
            case RIGHT ->
                choose(blocks.stream()
                        .skip(Math.max(0, Math.min(blocks.size() - 1, index + 1)))
                        .findFirst());
            case ENTER -> model.opened(row, likelyMinute(), chosen);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void scrollTo(double y) {
        down.setValue(Math.max(0, Math.min(painter().hidden, y)));
    }

    private LanesPainter painter() {
        return new LanesPainter(lanes, getWidth(), getHeight(), down.getValue());
    }

    @Override
    protected void layoutChildren() {
        LanesPainter painter = painter();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GridView.fit(down, painter.hidden, painter.bottom - LanesPainter.HEADER, painter().rowHeight);
        down.resizeRelocate(
                getWidth() - Geometry.SCROLL_BAR,
                LanesPainter.HEADER,
                Geometry.SCROLL_BAR,
                painter.bottom - LanesPainter.HEADER);
        pen.clear(0, 0, getWidth(), getHeight());
        painter.paint(pen, Inks.of(desk), row, chosen);
        chosenBlock()
                .filter(block -> over >= 0)
                .ifPresent(block -> painter.block(pen, Inks.of(desk), block, painter.y(over), true));
    }
}
