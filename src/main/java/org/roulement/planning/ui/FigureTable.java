package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Counts;
import org.roulement.shell.ui.kit.UiContext;

/** A row for each person in view, and a sortable column for each figure. */
final class FigureTable extends TableView<Counts> {
    FigureTable(UiContext desk, Picture picture) {
        setId("figures");
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, Styles.STRIPED);
        setFixedCellSize(27);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(new Label(desk.words().say(picture.whyEmpty())));
        TableColumn<Counts, String> names = new TableColumn<>(desk.say("leave.person"));
        names.setCellValueFactory(
                row -> new ReadOnlyStringWrapper(row.getValue().person().name()));
        names.setMinWidth(180);
        names.setReorderable(false);
        getColumns().add(names);
        getItems()
                .setAll(picture.order.stream()
                        .map(person -> new Counts(picture.shown, person))
                        .toList());
    }

    void add(String title, ToDoubleFunction<Counts> value, Function<Double, String> text, Predicate<Double> flagged) {
        TableColumn<Counts, Double> column = new TableColumn<>(title);
        column.getStyleClass().add("figures");
        column.setReorderable(false);
        column.setMinWidth(58);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(row.getValue())));
        column.setCellFactory(each -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double figure, boolean empty) {
                super.updateItem(figure, empty);
                boolean flag = !empty && figure != null && flagged.test(figure);
                setText(empty || figure == null ? null : text.apply(figure) + (flag ? "!" : ""));
                pseudoClassStateChanged(Styles.STATE_DANGER, flag);
            }
        });
        getColumns().add(column);
    }

    void addCount(String title, ToDoubleFunction<Counts> value) {
        add(title, value, figure -> figure == 0 ? "·" : String.valueOf(Math.round(figure)), figure -> false);
    }

    /** Puts the columns from one on under a common heading, and makes them narrow. The table then scrolls. */
    void group(String title, int from) {
        List<TableColumn<Counts, ?>> parts =
                List.copyOf(getColumns().subList(from, getColumns().size()));
        getColumns().removeAll(parts);
        parts.forEach(part -> {
            part.setMinWidth(0);
            part.setPrefWidth(Math.max(28, 14 + 8 * part.getText().length()));
        });
        TableColumn<Counts, Double> heading = new TableColumn<>(title);
        heading.setReorderable(false);
        heading.getColumns().addAll(parts);
        getColumns().add(heading);
        setColumnResizePolicy(UNCONSTRAINED_RESIZE_POLICY);
    }
}
