package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.util.StringConverter;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;

/** Any kind of list, as typing sees it: the words of its items, and the way to choose one. */
record AnyList(Supplier<List<String>> names, IntConsumer choose) {
    /** Empty for what is no list, and for one in which typing edits. */
    static Optional<AnyList> of(Node node) {
        if (node instanceof ComboBox<?> box && !box.isEditable()) {
            return Optional.of(ofBox(box));
        }
        if (node instanceof CheckComboBox<?> ticks) {
            return ticks.getChildrenUnmodifiable().stream().findFirst().flatMap(AnyList::of);
        }
        if (node instanceof MenuButton menu) {
            return Optional.of(ofMenu(menu));
        }
        if (node instanceof ListView<?> list && list.getCellFactory() != null) {
            return Optional.of(ofList(list));
        }
        if (node instanceof TableView<?> table && !table.isEditable()) {
            return Optional.of(ofTable(table));
        }
        return Optional.empty();
    }

    private static <T> AnyList ofBox(ComboBox<T> box) {
        return new AnyList(
                () -> box.getParent() instanceof CheckComboBox<?> ticks
                        ? names(ticks)
                        : names(box.getItems(), box.getConverter()),
                index -> {
                    if (box.getParent() instanceof CheckComboBox<?>) {
                        // Closed, it shows what is ticked and not what is found.
                        box.show();
                    }
                    box.getSelectionModel().select(index);
                    if (box.isShowing()
                            && box.getSkin() instanceof ComboBoxListViewSkin<?> skin
                            && skin.getPopupContent() instanceof ListView<?> list) {
                        list.scrollTo(index);
                    }
                });
    }

    private static <T> List<String> names(CheckComboBox<T> ticks) {
        return names(ticks.getItems(), ticks.getConverter());
    }

    private static <T> List<String> names(List<T> items, StringConverter<T> converter) {
        return items.stream().map(converter::toString).toList();
    }

    /** Its items act, so typing only points at one, and only while it is open. */
    private static AnyList ofMenu(MenuButton menu) {
        return new AnyList(
                () -> menu.getItems().stream()
                        .map(item ->
                                item.isVisible() && !item.isDisable() ? requireNonNullElse(item.getText(), "") : "")
                        .toList(),
                index -> Optional.ofNullable(menu.getItems().get(index).getStyleableNode())
                        .ifPresent(Node::requestFocus));
    }

    private static <T> AnyList ofList(ListView<T> list) {
        return new AnyList(
                () -> {
                    ListCell<T> cell = list.getCellFactory().call(list);
                    cell.updateListView(list);
                    return read(cell, list.getItems().size());
                },
                index -> {
                    list.getSelectionModel().clearAndSelect(index);
                    list.scrollTo(index);
                });
    }

    /** A row goes by its first column. */
    private static <T> AnyList ofTable(TableView<T> table) {
        return new AnyList(
                () -> table.getVisibleLeafColumns().isEmpty() ? List.of() : names(table, table.getVisibleLeafColumn(0)),
                index -> {
                    int column =
                            Math.max(0, table.getFocusModel().getFocusedCell().getColumn());
                    table.getSelectionModel().clearAndSelect(index, table.getVisibleLeafColumn(column));
                    table.scrollTo(index);
                });
    }

    private static <T, V> List<String> names(TableView<T> table, TableColumn<T, V> column) {
        TableCell<T, V> cell = column.getCellFactory().call(column);
        cell.updateTableView(table);
        cell.updateTableColumn(column);
        return read(cell, table.getItems().size());
    }

    /** Only a cell knows the words of an item, so a spare one is shown each item in turn. */
    private static List<String> read(IndexedCell<?> cell, int count) {
        List<String> names = IntStream.range(0, count)
                .mapToObj(index -> {
                    cell.updateIndex(index);
                    return text(cell);
                })
                .toList();
        cell.updateIndex(-1);
        return names;
    }

    private static String text(@Nullable Node node) {
        if (node instanceof Labeled label) {
            return text(label.getGraphic()) + " " + requireNonNullElse(label.getText(), "");
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().map(AnyList::text).collect(joining(" "))
                : "";
    }
}
