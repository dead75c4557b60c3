package org.roulement.shell.ui.kit;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Typing in a list goes to the item that fits best. The same letter again goes to the next that starts with it. */
final class TypeAhead {
    /** After this pause, a key starts another name. */
    private static final Duration PAUSE = Duration.ofMillis(1_500);

    private final AnyList list;
    private List<String> names = List.of();
    private String typed = "";
    private Instant lastKey = Instant.MIN;

    private TypeAhead(AnyList list) {
        this.list = list;
    }

    /** Does nothing to a node that is no list, or that takes typing already. */
    static void attach(Node node) {
        if (!node.getProperties().containsKey(TypeAhead.class)) {
            AnyList.of(node).map(TypeAhead::new).ifPresent(typing -> {
                node.getProperties().put(TypeAhead.class, typing);
                node.focusedProperty().addListener((property, old, focused) -> typing.typed = "");
                if (node instanceof MenuButton menu) {
                    menu.addEventHandler(MenuButton.ON_SHOWN, shown -> typing.listenToPopup(menu));
                } else {
                    typing.listenTo(node);
                }
                if (node instanceof ComboBox<?> box) {
                    box.addEventHandler(ComboBoxBase.ON_SHOWN, shown -> typing.listenToPopup(box));
                }
            });
        }
    }

    /** An open list gets the keys before its box does. */
    private void listenToPopup(ComboBox<?> box) {
        if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
                && skin.getPopupContent().getProperties().put(TypeAhead.class, this) == null) {
            listenTo(skin.getPopupContent());
        }
    }

    private void listenToPopup(MenuButton menu) {
        typed = "";
        ContextMenu popup =
                menu.getItems().isEmpty() ? null : menu.getItems().get(0).getParentPopup();
        if (popup != null && popup.getProperties().put(TypeAhead.class, this) == null) {
            popup.addEventFilter(KeyEvent.ANY, event -> {
                if (takes(event)) {
                    event.consume();
                }
            });
        }
    }

    private void listenTo(Node node) {
        node.addEventFilter(KeyEvent.ANY, event -> {
            // A row may hold controls of its own.
            if (node.equals(event.getTarget()) && takes(event)) {
                event.consume();
            }
        });
    }

    private boolean takes(KeyEvent event) {
        if (Instant.now().isAfter(lastKey.plus(PAUSE))) {
            typed = "";
        }
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            boolean inName = Keyboard.isText(event)
                    && (!typed.isEmpty()
                            || Character.isLetterOrDigit(event.getCharacter().charAt(0)));
            return inName && find(typed + event.getCharacter());
        }
        KeyCode key = event.getCode();
        if (key.isNavigationKey() || key == KeyCode.ENTER || key == KeyCode.ESCAPE) {
            typed = "";
        }
        if (key == KeyCode.BACK_SPACE && event.getEventType() == KeyEvent.KEY_PRESSED && !typed.isEmpty()) {
            find(typed.substring(0, typed.length() - 1));
            return true;
        }
        // Within a name, a space does not open or close the list.
        return key == KeyCode.SPACE && !typed.isEmpty();
    }

    /** Returns whether anything fits. */
    private boolean find(String text) {
        if (typed.isEmpty()) {
            names = list.names().get();
        }
        typed = text;
        List<Integer> found = text.isEmpty() ? List.of() : Matching.among(names, text);
        int rank = 0;
        if (found.isEmpty() && text.chars().distinct().count() == 1) {
            found = Matching.among(names, text.substring(0, 1));
            rank = text.length() - 1;
        }
        if (!found.isEmpty()) {
            list.choose().accept(found.get(rank % found.size()));
        }
        lastKey = Instant.now();
        return !found.isEmpty();
    }
}
