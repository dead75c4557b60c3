package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.roulement.core.team.Person;
import org.roulement.setup.team.TeamField;
import org.roulement.shell.ui.kit.Controls;

/** One cell of the team's grid, and its editor. Leaving the editor keeps what was typed, unless by Escape. */
final class TeamCell extends TableCell<Optional<Person>, Optional<Person>> {
    private static final PseudoClass PROMPT = PseudoClass.getPseudoClass("prompt");

    private final TeamGrid grid;
    private final TeamField field;

    /** What is still to be done as the editor closes. */
    private @Nullable Runnable pending;

    TeamCell(TeamGrid grid, TeamField field) {
        this.grid = grid;
        this.field = field;
    }

    @Override
    @SuppressWarnings("NullableOptional") // JavaFX gives null to a cell past the last row.
    protected void updateItem(@Nullable Optional<Person> row, boolean empty) {
        super.updateItem(row, empty);
        if (!isEditing()) {
            showText();
        }
    }

    private Optional<Person> person() {
        return requireNonNullElse(getItem(), Optional.empty());
    }

    private void showText() {
        setGraphic(null);
        setText(
                isEmpty()
                        ? ""
                        : person().map(person -> grid.shown(field, person))
                                .orElse(field == TeamField.NAME ? grid.prompt() : ""));
        pseudoClassStateChanged(PROMPT, person().isEmpty());
    }

    @Override
    public void startEdit() {
        if (person().isEmpty() && field != TeamField.NAME) {
            grid.edit(-1, null);
            return;
        }
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        Optional<String> keys = grid.takeFirstKeys();
        String before = person().map(person -> grid.text(field, person)).orElse("");
        TextField editor = Controls.named("cell-editor", new TextField(keys.orElse(before)));
        Consumer<String> commit = grid.committing(field, person());
        pending = () -> {
            if (keys.isPresent() || !editor.getText().equals(before)) {
                commit.accept(editor.getText());
            }
        };
        editor.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        editor.focusedProperty().addListener((property, old, focused) -> {
            if (!focused && editor.equals(getGraphic())) {
                cancelEdit();
            }
        });
        setText("");
        setGraphic(editor);
        editor.applyCss();
        editor.requestFocus();
        keys.ifPresentOrElse(typed -> editor.end(), editor::selectAll);
    }

    private void pressed(KeyEvent event) {
        int step = event.isShiftDown() ? -1 : 1;
        switch (event.getCode()) {
            case ENTER -> close(step, 0);
            case DOWN -> close(1, 0);
            case UP -> close(-1, 0);
            case TAB -> close(0, step);
            case ESCAPE -> {
                pending = null;
                close(0, 0);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void close(int rows, int columns) {
        Runnable commit = pending;
        pending = null;
        grid.requestFocus();
        cancelEdit();
        if (commit != null) {
            commit.run();
            grid.move(rows, columns);
        }
    }

    /** JavaFX calls this when a click lands elsewhere, in the middle of changing the selection. */
    @Override
    public void cancelEdit() {
        super.cancelEdit();
        showText();
        Optional.ofNullable(pending).ifPresent(Platform::runLater);
        pending = null;
    }
}
