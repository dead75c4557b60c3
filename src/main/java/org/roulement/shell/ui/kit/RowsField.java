package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** A short list that is edited in place: headings, a row of fields for each item, and a button that adds one. */
public final class RowsField<T> extends VBox {
    /** The height of each row, for what is drawn beside them. */
    public static final double ROW = 34;

    private final UiContext desk;
    private final List<String> heads;
    private final Function<T, Row<T>> maker;
    private final List<Row<T>> rows = new ArrayList<>();
    private final GridPane grid = new GridPane(8, 6);
    private Runnable onChange = () -> {};

    /** The fields of one item, and the way to read them. That may throw {@link BadInput}. */
    public record Row<T>(List<Node> fields, Supplier<T> read) {}

    /** The keys of the headings and of the button. A new item is made from those that are there. */
    public RowsField(
            UiContext desk,
            String id,
            List<String> heads,
            String add,
            List<T> items,
            Function<List<T>, T> next,
            Function<T, Row<T>> maker) {
        super(6);
        this.desk = desk;
        this.heads = heads;
        this.maker = maker;
        setId(id);
        items.forEach(item -> rows.add(maker.apply(item)));
        getChildren()
                .addAll(
                        grid,
                        Controls.styled(
                                Controls.button(
                                        "add-" + id,
                                        desk.say(add),
                                        Feather.PLUS,
                                        () -> desk.attempt(() -> add(next.apply(values())))),
                                Styles.SMALL));
        layOut();
    }

    private void add(T item) {
        Row<T> row = maker.apply(item);
        rows.add(row);
        layOut();
        row.fields().get(0).requestFocus();
    }

    private void layOut() {
        grid.getChildren().clear();
        if (!rows.isEmpty()) {
            grid.addRow(
                    0,
                    heads.stream()
                            .map(key -> Controls.styled(new Label(desk.say(key)), Styles.TEXT_MUTED, Styles.TEXT_SMALL))
                            .toArray(Node[]::new));
        }
        for (Row<T> row : rows) {
            int line = grid.getRowCount();
            grid.addRow(line, row.fields().toArray(Node[]::new));
            Button remove = Controls.icon(
                    "remove-" + getId() + "-" + (line - 1), desk.say("table.remove"), Feather.TRASH_2, () -> {
                        rows.remove(row);
                        layOut();
                    });
            remove.setMinHeight(ROW);
            remove.setPrefHeight(ROW);
            grid.add(remove, row.fields().size(), line);
        }
        onChange.run();
    }

    /** Runs when a row comes or goes. */
    public void onChange(Runnable action) {
        onChange = action;
    }

    public List<T> values() {
        List<T> values = new ArrayList<>();
        for (Row<T> row : rows) {
            try {
                values.add(row.read().get());
            } catch (BadInput bad) {
                throw bad.within(Message.of("curve.row", values.size() + 1));
            }
        }
        return values;
    }

    /** A text field that takes the room that is left in its row. */
    public static TextField name(String id, String text) {
        TextField field = Controls.named(id, new TextField(text));
        GridPane.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    /** What such a field holds. It may not be blank. */
    public static String name(UiContext desk, TextField field) {
        if (field.getText().isBlank()) {
            throw BadInput.at(Message.of("form.place", desk.say("form.name")), "input.blank");
        }
        return field.getText().strip();
    }
}
