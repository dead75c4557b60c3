package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Code;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;

/** A table of things to edit: Enter or a double click opens one, and Delete removes it. */
public final class ItemTable<T> extends TableView<T> {
    private static final double ROW = 32;
    private static final double TITLE_LETTER = 8;

    private final Button edit;
    private final Button remove;

    public ItemTable(UiContext desk, String id, Consumer<T> onEdit, Consumer<T> onRemove) {
        setId(id);
        setFixedCellSize(ROW);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().add(Styles.DENSE);
        edit = Controls.button(
                id + "-edit",
                desk.say("table.edit"),
                Feather.EDIT_2,
                () -> selected().ifPresent(onEdit));
        remove = Controls.button(
                id + "-remove",
                desk.say("table.remove"),
                Feather.TRASH_2,
                () -> selected().ifPresent(item -> {
                    Unit before = desk.unit();
                    onRemove.accept(item);
                    if (!before.equals(desk.unit())) {
                        desk.dialogs().tell(desk.say("table.removed"));
                    }
                }));
        edit.disableProperty().bind(getSelectionModel().selectedItemProperty().isNull());
        remove.disableProperty().bind(edit.disableProperty());
        setRowFactory(table -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    edit.fire();
                }
            });
            return row;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DELETE) {
                (event.getCode() == KeyCode.ENTER ? edit : remove).fire();
                event.consume();
            }
        });
    }

    /** Edit and Remove, for the screen to place. */
    public Node buttons() {
        return Controls.row(edit, remove);
    }

    public void column(String title, double width, Function<T, String> text) {
        column(title, width, text, text);
    }

    /** A column that sorts by something other than its words. */
    public <K extends Comparable<? super K>> void column(
            String title, double width, Function<T, String> text, Function<T, K> order) {
        add(title, width, Comparator.comparing(order), (cell, item) -> cell.setText(text.apply(item)));
    }

    /** A column that starts with a code on its colour. */
    public void codeColumn(
            UiContext desk, String title, double width, Function<T, Code> code, Function<T, String> text) {
        optionalCodeColumn(desk, title, width, code.andThen(Optional::of), text);
    }

    public void optionalCodeColumn(
            UiContext desk, String title, double width, Function<T, Optional<Code>> code, Function<T, String> text) {
        add(title, width, Comparator.comparing(text), (cell, item) -> {
            code.apply(item).ifPresent(shown -> cell.setGraphic(Controls.chip(shown, new CodeColours(desk.unit()))));
            cell.setText(text.apply(item));
        });
    }

    private void add(String title, double width, Comparator<T> order, BiConsumer<TableCell<T, T>, T> fill) {
        TableColumn<T, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        // A column that appears later is otherwise given less room than its title takes.
        column.setMinWidth(Math.min(width, TITLE_LETTER * title.length() + 2 * TITLE_LETTER));
        column.setReorderable(false);
        column.setComparator(order);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(each -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(null);
                setGraphic(null);
                if (!empty && item != null) {
                    fill.accept(this, item);
                }
            }
        });
        getColumns().add(column);
    }

    /** Shows these items, keeping the order and the place that the manager chose. */
    public void show(List<T> items) {
        int selected = getSelectionModel().getSelectedIndex();
        getItems().setAll(items);
        sort();
        refresh();
        if (selected >= 0 && !items.isEmpty()) {
            getSelectionModel().clearAndSelect(Math.min(selected, items.size() - 1));
        }
    }

    /** Makes the table just tall enough for its rows, on a screen that scrolls as a whole. */
    public void fitRows() {
        setMinHeight(ROW * Math.max(2, getItems().size()) + 40);
        setPrefHeight(getMinHeight());
    }

    private Optional<T> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }
}
