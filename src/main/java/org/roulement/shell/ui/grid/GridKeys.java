package org.roulement.shell.ui.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Colour;
import org.roulement.shell.ui.kit.UiContext;

/** A grid's keyboard: moving, selecting, typing codes, deleting, copying and pasting. */
final class GridKeys {
    private final UiContext desk;
    private final GridView grid;
    private final GridModel model;
    private final Selection selection;
    private final Typing typing;
    /** After this pause, M is taken for M and not for the start of MAL. */
    private final PauseTransition pause = new PauseTransition(Duration.millis(800));

    private GridKeys(UiContext desk, GridView grid, GridModel model) {
        this.desk = desk;
        this.grid = grid;
        this.model = model;
        selection = grid.selection;
        typing = new Typing(
                model::codes,
                this::enter,
                typed -> desk.refuse(new BadInput(Message.of("input.unknownCode", typed, model.codes()))));
    }

    static GridKeys attach(UiContext desk, GridView grid, GridModel model) {
        GridKeys keys = new GridKeys(desk, grid, model);
        grid.setOnKeyPressed(keys::pressed);
        grid.setOnKeyTyped(keys::typed);
        grid.focusedProperty().addListener((property, was, focused) -> keys.finishTyping());
        keys.pause.setOnFinished(event -> keys.finishTyping());
        return keys;
    }

    void finishTyping() {
        typing.finish();
        showTyping();
    }

    private void typed(KeyEvent event) {
        String character = event.getCharacter();
        // AltGr comes as Ctrl and Alt together, and types a character.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (!command
                && !character.isEmpty()
                && !Character.isISOControl(character.charAt(0))
                && !grid.sheet().isEmpty()) {
            typing.type(character);
            showTyping();
            event.consume();
        }
    }

    private void showTyping() {
        pause.stop();
        grid.unfinished.clear();
        if (!typing.pending().isEmpty()) {
            Colour colour = Typing.named(model.codes(), typing.pending())
                    .flatMap(new CodeColours(desk.unit())::of)
                    .orElse(null);
            selection
                    .cells()
                    .forEach(at -> grid.unfinished.put(
                            at, Sheet.Cell.plain(typing.pending().toUpperCase(Locale.ROOT), colour)));
        }
        if (typing.isWholeCode()) {
            pause.playFromStart();
        }
        grid.redraw();
    }

    private void enter(Code code) {
        Set<At> cells = selection.cells();
        Map<At, Code> codes = new LinkedHashMap<>();
        cells.forEach(at -> codes.put(at, code));
        model.write(codes);
        if (cells.size() == 1) {
            At at = selection.focus();
            boolean wraps =
                    model.rowsFollowOn() && at.column() == selection.corner().column();
            selection.moveTo(
                    wraps
                            ? new At((at.row() + 1) % (selection.corner().row() + 1), 0)
                            : new At(at.row(), at.column() + 1));
            grid.selectionChanged();
        }
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (grid.sheet().isEmpty()) {
            return;
        }
        if (key == KeyCode.ESCAPE
                || (key == KeyCode.BACK_SPACE && !typing.pending().isEmpty())) {
            typing.cancel();
            showTyping();
            grid.brush.set(null);
        } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            finishTyping();
            model.erase(selection.cells());
        } else if (key.isNavigationKey() && !event.isAltDown()) {
            move(event);
        } else if (key == KeyCode.ENTER) {
            finishTyping();
        } else if (!event.isShortcutDown() || event.isAltDown() || !command(key)) {
            return;
        }
        event.consume();
    }

    private void move(KeyEvent event) {
        // From where the code was typed, not from where entering it leaves the focus.
        At from = selection.focus();
        finishTyping();
        int far = event.isShortcutDown() ? Short.MAX_VALUE : 1;
        int page = Math.max(
                1,
                grid.geometry().lastVisible().row()
                        - grid.geometry().firstVisible().row());
        At to = switch (event.getCode()) {
            case LEFT, KP_LEFT -> new At(from.row(), from.column() - far);
            case RIGHT, KP_RIGHT -> new At(from.row(), from.column() + far);
            case UP, KP_UP -> new At(from.row() - far, from.column());
            case DOWN, KP_DOWN -> new At(from.row() + far, from.column());
            case PAGE_UP -> new At(from.row() - page, from.column());
            case PAGE_DOWN -> new At(from.row() + page, from.column());
            case HOME -> new At(event.isShortcutDown() ? 0 : from.row(), 0);
            default -> new At(event.isShortcutDown() ? Short.MAX_VALUE : from.row(), Short.MAX_VALUE);
        };
        if (event.isShiftDown()) {
            selection.extendTo(to);
        } else {
            selection.moveTo(to);
        }
        grid.selectionChanged();
    }

    /** Returns whether the shortcut is the grid's own. Any other, such as Undo, comes after what was being typed. */
    private boolean command(KeyCode key) {
        finishTyping();
        switch (key) {
            case A -> {
                selection.moveTo(selection.corner());
                selection.extendTo(new At(0, 0));
                grid.selectionChanged();
            }
            case ADD, PLUS, EQUALS -> desk.zoom().step(1);
            case SUBTRACT, MINUS -> desk.zoom().step(-1);
            case L -> model.pin(selection.cells());
            case C ->
                Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, Tabbed.copy(selection.cells(), model::codeAt)));
            case V ->
                desk.attempt(() -> model.write(Tabbed.paste(
                        requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""),
                        selection.cells(),
                        selection.corner(),
                        model.codes())));
            default -> {
                return false;
            }
        }
        return true;
    }
}
