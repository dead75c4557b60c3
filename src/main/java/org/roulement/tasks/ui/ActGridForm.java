package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.io.pages.CodeColours;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Act;
import org.roulement.tasks.ActGrid;
import org.roulement.tasks.TaskBook;

/**
 * A protocol's acts by participant. Each cell shows its time and the number of its task, and cells are regrouped by
 * hand.
 */
final class ActGridForm {
    private static final int USUAL_PARTICIPANTS = 4;
    private static final int USUAL_APART = 10;

    private final UiContext desk;
    private final TaskBook book;
    private final TextField participants;
    private final TextField apart;
    private final RowsField<ActGrid.Row> rows;

    /** For each row as it was last read, where its fields keep its groups. Two rows may be equal. */
    private final IdentityHashMap<ActGrid.Row, AtomicReference<List<Integer>>> groups = new IdentityHashMap<>();

    private final GridPane table = Controls.named("act-cells", new GridPane(3, 6));
    private final Label verdict = Controls.named("grid-verdict", Controls.paragraph(""));
    private final Set<ActGrid.Cell> chosen = new HashSet<>();

    private ActGridForm(UiContext desk, ActGrid grid) {
        this.desk = desk;
        book = TaskBook.of(desk.unit());
        boolean fresh = grid.rows().isEmpty();
        participants =
                watched(Typed.field("participants", String.valueOf(fresh ? USUAL_PARTICIPANTS : grid.participants())));
        apart = watched(Typed.field("apart", String.valueOf(fresh ? USUAL_APART : grid.apart())));
        rows = new RowsField<>(
                desk,
                "timed-act",
                List.of("tasks.day", "acts.firstAt", "acts.act"),
                "acts.addRow",
                fresh ? List.of(next(List.of())) : grid.rows(),
                this::next,
                this::fields);
        rows.onChange(this::draw);
    }

    /** With an empty catalogue, that is opened instead. */
    static void open(UiContext desk, ActGrid grid, Consumer<ActGrid> then) {
        if (TaskBook.of(desk.unit()).acts().isEmpty()) {
            ListForms.acts(desk, () -> {
                if (!TaskBook.of(desk.unit()).acts().isEmpty()) {
                    open(desk, grid, then);
                }
            });
        } else {
            new ActGridForm(desk, grid).show(then);
        }
    }

    static String summary(UiContext desk, ActGrid grid) {
        return grid.rows().isEmpty()
                ? desk.say("acts.noGrid")
                : desk.say(
                        "acts.summary",
                        grid.rows().size(),
                        grid.participants(),
                        grid.groups(TaskBook.of(desk.unit())::knownAct).size());
    }

    private void show(Consumer<ActGrid> then) {
        draw();
        ScrollPane cells = new ScrollPane(table);
        cells.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        cells.minViewportHeightProperty().bind(table.heightProperty());
        cells.prefViewportHeightProperty().bind(table.heightProperty());
        rows.setMinWidth(Region.USE_PREF_SIZE);
        Form form = new Form(desk, desk.say("acts.grid"))
                .width(1120)
                .field(
                        desk.say("acts.participants"),
                        Controls.row(participants, new Label(desk.say("acts.apart")), apart, new Label("min")))
                .wide(new HBox(12, rows, Controls.growing(cells)))
                .wide(verdict)
                .wide(Controls.hint(desk.say("acts.gridHint")));
        form.aside("group", desk.say("acts.group"), () -> regroup(grid().grouping(chosen)));
        form.aside("ungroup", desk.say("acts.ungroup"), () -> regroup(grid().ungrouping(chosen)));
        form.open(desk.say("form.apply"), () -> {
            ActGrid grid = grid();
            grid.steps(book::knownAct);
            then.accept(grid.rows().isEmpty() ? ActGrid.NONE : grid);
        });
    }

    private TextField watched(TextField field) {
        field.textProperty().addListener((property, old, text) -> draw());
        return field;
    }

    /** An hour after the last. */
    private ActGrid.Row next(List<ActGrid.Row> others) {
        ActGrid.Row last = others.isEmpty()
                ? new ActGrid.Row(1, LocalTime.of(7, 0), book.acts().get(0).name(), List.of())
                : others.get(others.size() - 1);
        return new ActGrid.Row(last.day(), last.start().plusHours(1), last.act(), List.of());
    }

    private RowsField.Row<ActGrid.Row> fields(ActGrid.Row row) {
        TextField day = watched(Typed.field("day", String.valueOf(row.day())));
        TextField start = watched(Typed.field("first-at", row.start().toString()));
        ComboBox<String> act =
                Controls.choice("act", book.acts().stream().map(Act::name).toList(), row.act(), each -> each);
        act.setPrefWidth(180);
        act.valueProperty().addListener((property, old, name) -> draw());
        AtomicReference<List<Integer>> own = new AtomicReference<>(row.groups());
        return new RowsField.Row<>(List.of(day, start, act), () -> {
            ActGrid.Row read = new ActGrid.Row(
                    ProtocolForms.day(desk, day),
                    Typed.time(desk.say("acts.firstAt"), start.getText()),
                    act.getValue(),
                    requireNonNull(own.get()));
            groups.put(read, own);
            return read;
        });
    }

    private ActGrid grid() {
        groups.clear();
        return new ActGrid(
                Typed.whole(desk.say("acts.participants"), participants.getText(), 1, ActGrid.MOST_PARTICIPANTS),
                Typed.whole(desk.say("acts.apart"), apart.getText(), 0, TimeSlot.DAY),
                rows.values());
    }

    private void regroup(ActGrid next) {
        if (chosen.isEmpty()) {
            throw new BadInput(Message.of("acts.chooseCells"));
        }
        next.steps(book::knownAct);
        List<ActGrid.Row> now = grid().rows();
        IntStream.range(0, now.size())
                .forEach(row -> requireNonNull(groups.get(now.get(row)))
                        .set(next.rows().get(row).groups()));
        draw();
    }

    private void draw() {
        chosen.clear();
        try {
            ActGrid grid = grid();
            table.getChildren().clear();
            IntStream.range(0, grid.participants())
                    .forEach(each -> table.add(
                            Controls.styled(
                                    new Label(desk.say("acts.participant", each + 1)),
                                    Styles.TEXT_MUTED,
                                    Styles.TEXT_SMALL),
                            each,
                            0));
            List<List<ActGrid.Cell>> tasks = grid.groups(book::knownAct);
            IntStream.range(0, tasks.size())
                    .forEach(task -> tasks.get(task)
                            .forEach(cell -> table.add(button(grid, cell, task), cell.participant(), cell.row() + 1)));
            grid.steps(book::knownAct);
            say(summary(desk, grid), false);
        } catch (BadInput bad) {
            say(Form.sentence(desk.words(), bad), true);
        }
    }

    private void say(String text, boolean refused) {
        verdict.setText(text);
        verdict.getStyleClass().remove(Styles.DANGER);
        if (refused) {
            verdict.getStyleClass().add(Styles.DANGER);
        }
    }

    private ToggleButton button(ActGrid grid, ActGrid.Cell cell, int task) {
        ToggleButton button = Controls.named(
                "cell-" + cell.row() + "-" + cell.participant(),
                new ToggleButton(desk.say("acts.cell", LocalTime.MIDNIGHT.plusMinutes(grid.start(cell)), task + 1)));
        Runnable paint = () -> button.setStyle(
                "-fx-text-fill: #1f2328; -fx-padding: 0 6; -fx-background-insets: 0, 3; -fx-background-color: "
                        + (button.isSelected() || button.isFocused()
                                ? "-color-accent-emphasis"
                                : CodeColours.nth(task).hex())
                        + ", " + CodeColours.nth(task).hex() + ";"
                        + (button.isSelected() ? " -fx-font-weight: bold;" : ""));
        paint.run();
        button.focusedProperty().addListener(changed -> paint.run());
        button.selectedProperty().addListener((property, old, selected) -> {
            if (selected) {
                chosen.add(cell);
            } else {
                chosen.remove(cell);
            }
            paint.run();
        });
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setPrefHeight(RowsField.ROW);
        return button;
    }
}
