package org.roulement.shell.ui.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.event.EventHandler;
import javafx.scene.control.RadioButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.shell.ui.kit.Keyboard;
import org.roulement.shell.ui.kit.UiContext;

/** A grid's keyboard: moving, selecting, typing codes, deleting, copying and pasting. */
final class GridKeys implements Typing.Target {
    /** After this pause, M is taken for M and not for the start of MAL. */
    private static final Duration PAUSE = Duration.millis(800);

    /** CA/ is given longer to become CA/M, since a slash takes two keys on a French keyboard. */
    private static final Duration AFTER_SLASH = Duration.seconds(2);

    /** Where the last code went, and the unit that it made if it changed anything. */
    private record Entered(List<At> cells, @Nullable Unit made) {}

    private final UiContext desk;
    private final GridView grid;
    private final GridModel model;
    private final Selection selection;
    private final Typing typing;
    private final PauseTransition pause = new PauseTransition();
    /** Where typing has just led, and so where an only choice is offered. */
    private @Nullable At reached;

    private Entered last = new Entered(List.of(), null);

    private GridKeys(UiContext desk, GridView grid, GridModel model) {
        this.desk = desk;
        this.grid = grid;
        this.model = model;
        selection = grid.selection;
        typing = new Typing(this::spelling, this);
    }

    static GridKeys attach(UiContext desk, GridView grid, GridModel model) {
        GridKeys keys = new GridKeys(desk, grid, model);
        grid.setOnKeyPressed(keys::pressed);
        grid.setOnKeyTyped(keys::typed);
        Keyboard.takeDeadKeys(grid);
        grid.focusedProperty().addListener((property, was, focused) -> keys.finishTyping());
        keys.pause.setOnFinished(event -> {
            keys.typing.settle();
            keys.showTyping();
        });
        return keys;
    }

    void finishTyping() {
        typing.finish();
        reached = null;
        showTyping();
    }

    private void typed(KeyEvent event) {
        if (Keyboard.isText(event) && !grid.sheet().isEmpty()) {
            typing.type(event.getCharacter());
            showTyping();
            event.consume();
        }
    }

    private void showTyping() {
        pause.stop();
        grid.unfinished.clear();
        if (!typing.pending().isEmpty()) {
            Sheet.Cell shown = Sheet.Cell.plain(
                    typing.pending().toUpperCase(Locale.ROOT),
                    spelling()
                            .read(typing.pending())
                            .flatMap(new CodeColours(desk.unit())::of)
                            .orElse(null));
            selection.cells().forEach(at -> grid.unfinished.put(at, shown));
        }
        if (typing.pending().isEmpty()) {
            offered().ifPresent(code -> grid.unfinished.put(selection.focus(), Sheet.Cell.plain(code + "?", null)));
        }
        if (typing.isWholeCode()) {
            pause.setDuration(typing.pending().endsWith("/") ? AFTER_SLASH : PAUSE);
            pause.playFromStart();
        }
        grid.redraw();
    }

    private Spelling spelling() {
        return new Spelling(desk.unit(), model.codes());
    }

    @Override
    public void reject(BadInput why) {
        desk.refuse(why);
    }

    @Override
    public void reopen() {
        if (last.cells().size() == 1) {
            grid.select(last.cells());
        }
    }

    @Override
    public void enter(Code code, boolean amends) {
        // M/CA is one edit, made on the day as it was before its M.
        if (amends && desk.unit().equals(last.made())) {
            desk.undo();
        }
        Unit before = desk.unit();
        Set<At> cells = selection.cells();
        Map<At, Code> codes = new LinkedHashMap<>();
        cells.forEach(at -> codes.put(at, code));
        model.write(codes);
        last = new Entered(List.copyOf(cells), desk.unit().equals(before) ? null : desk.unit());
        if (desk.dialogs().isOpen()) {
            keepKeysUntilAnswered(code, before);
        }
        if (cells.size() == 1) {
            At at = selection.focus();
            boolean wraps =
                    model.rowsFollowOn() && at.column() == selection.corner().column();
            selection.moveTo(
                    wraps
                            ? new At((at.row() + 1) % (selection.corner().row() + 1), 0)
                            : new At(at.row(), at.column() + 1));
            reached = selection.focus();
            grid.selectionChanged();
        }
    }

    /**
     * The M of M+AST may open "from when?". What is typed meanwhile was meant for the grid, and follows the M if that
     * is made.
     */
    private void keepKeysUntilAnswered(Code code, Unit before) {
        List<String> kept = new ArrayList<>();
        EventHandler<KeyEvent> keep = event -> {
            // The question opens on a radio button, which takes no key but the space bar.
            if (event.getTarget() instanceof RadioButton
                    && Keyboard.isText(event)
                    && !event.getCharacter().isBlank()) {
                kept.add(event.getCharacter());
            }
        };
        desk.dialogs().addEventFilter(KeyEvent.KEY_TYPED, keep);
        grid.disabledProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable disabled) {
                disabled.removeListener(this);
                desk.dialogs().removeEventFilter(KeyEvent.KEY_TYPED, keep);
                // The question closes before its edit is made.
                Platform.runLater(() -> {
                    if (!desk.unit().equals(before)) {
                        typing.resume(code);
                        kept.forEach(typing::type);
                        showTyping();
                    }
                });
            }
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (grid.sheet().isEmpty()) {
            return;
        }
        if (key == KeyCode.ESCAPE
                || (key == KeyCode.BACK_SPACE && !typing.pending().isEmpty())) {
            typing.cancel();
            reached = null;
            showTyping();
            grid.brush.set(null);
        } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            finishTyping();
            model.erase(selection.cells());
        } else if (key.isNavigationKey() && !event.isAltDown()) {
            move(event);
        } else if (key == KeyCode.ENTER) {
            offered()
                    .filter(code -> typing.pending().isEmpty())
                    .ifPresentOrElse(
                            code -> {
                                typing.cancel();
                                enter(code, false);
                                showTyping();
                            },
                            this::finishTyping);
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

            case L -> model.pin(selection.cells());
            case C ->
                Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, Tabbed.copy(selection.cells(), model::codeAt)));
            case V ->
                desk.attempt(() -> model.replace(Tabbed.paste(
                        requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""),
                        selection.cells(),
                        selection.corner(),
                        spelling())));
            default -> {
                return false;
            }
        }
        return true;
    }

    private Optional<Code> offered() {
        return Optional.ofNullable(reached).filter(selection.focus()::equals).flatMap(model::onlyChoice);
    }
}
