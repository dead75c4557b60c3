package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** Rows of fields that can be added and removed, each of which reads as one item. */
final class RowList<T> extends VBox {
    private final Map<Node, Supplier<T>> rows = new LinkedHashMap<>();

    /** An item's fields, and how to read them. */
    record Row<T>(Node fields, Supplier<T> read) {}

    /** A new row starts as what {@code fresh} makes of the number of rows. */
    RowList(UiContext desk, String id, String addLabel, List<T> items, IntFunction<T> fresh, Function<T, Row<T>> row) {
        super(8);
        Consumer<T> add = item -> {
            Row<T> made = row.apply(item);
            HBox line = Controls.row(made.fields());
            line.getChildren().add(Controls.icon("remove-" + id, desk.say("table.remove"), Feather.TRASH_2, () -> {
                rows.remove(line);
                getChildren().remove(line);
            }));
            getChildren().add(rows.size(), line);
            rows.put(line, made.read());
        };
        getChildren()
                .add(Controls.styled(
                        Controls.button(
                                "add-" + id, addLabel, Feather.PLUS, () -> add.accept(fresh.apply(rows.size()))),
                        Styles.SMALL));
        items.forEach(add);
    }

    List<T> items() {
        return rows.values().stream().map(Supplier::get).toList();
    }
}
