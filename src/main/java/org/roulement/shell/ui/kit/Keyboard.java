package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/** What the keyboard does in a whole window, so that no control can be built without it. */
public final class Keyboard {
    /** What AZERTY's keys 0 to 9 type without Shift. Its 6 types a minus, which is left to the zoom. */
    private static final String AZERTY_DIGITS = "à&é\"'(6è_ç";

    private Keyboard() {}

    /** A scene whose lists take typing, whose focus shows, and whose shortcuts work on a French keyboard too. */
    public static Scene scene(Pane root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        FocusRing.addTo(root);
        SelectOnArrival.addTo(scene);
        scene.focusOwnerProperty().addListener((property, old, node) -> {
            if (node != null) {
                TypeAhead.attach(node);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, Keyboard::respell);
        return scene;
    }

    /** Sends a shortcut again as the menus spell it. */
    private static void respell(KeyEvent event) {
        if (event.isShortcutDown() && !event.isAltDown()) {
            meant(event).ifPresent(key -> {
                event.consume();
                Event.fireEvent(
                        event.getTarget(),
                        new KeyEvent(
                                KeyEvent.KEY_PRESSED,
                                "",
                                "",
                                key,
                                false,
                                event.isControlDown(),
                                false,
                                event.isMetaDown()));
            });
        }
    }

    private static Optional<KeyCode> meant(KeyEvent event) {
        String text = event.getText();
        KeyCode key = event.getCode();
        if (key == KeyCode.ADD || key == KeyCode.EQUALS || text.equals("+")) {
            return Optional.of(KeyCode.PLUS);
        }
        // AZERTY has a bracket where other keyboards have their minus.
        if (key == KeyCode.SUBTRACT || (text.equals(")") && !event.isShiftDown())) {
            return Optional.of(KeyCode.MINUS);
        }
        if (text.matches("[0-9]")) {
            return Optional.of(KeyCode.getKeyCode(text));
        }
        return text.length() == 1 && !event.isShiftDown() && AZERTY_DIGITS.contains(text)
                ? Optional.of(KeyCode.getKeyCode(String.valueOf(AZERTY_DIGITS.indexOf(text))))
                : Optional.empty();
    }

    /** Whether a typed key is a character, and not a command. */
    public static boolean isText(KeyEvent event) {
        String character = event.getCharacter();
        // AltGr comes as Ctrl and Alt together, and types a character.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        return !command && !character.isEmpty() && !Character.isISOControl(character.charAt(0));
    }

    /**
     * Makes ^ then e reach a node as a typed ê. Linux and macOS only compose for a node that asks as a text field does,
     * and before it has the focus.
     */
    public static void takeDeadKeys(Node node) {
        node.setInputMethodRequests(new Composing(node));
        node.setOnInputMethodTextChanged(event -> {
            if (node.equals(event.getTarget())) {
                // The first character may open an editor, which then takes the others.
                event.getCommitted()
                        .codePoints()
                        .forEach(character -> node.getScene()
                                .getFocusOwner()
                                .fireEvent(new KeyEvent(
                                        KeyEvent.KEY_TYPED,
                                        Character.toString(character),
                                        "",
                                        KeyCode.UNDEFINED,
                                        false,
                                        false,
                                        false,
                                        false)));
                event.consume();
            }
        });
    }

    /** Tells the system where to show an accent that waits for its letter. */
    private record Composing(Node node) implements InputMethodRequests {
        @Override
        public Point2D getTextLocation(int offset) {
            return requireNonNullElse(node.localToScreen(0, 0), Point2D.ZERO);
        }

        @Override
        public int getLocationOffset(int x, int y) {
            return 0;
        }

        @Override
        public void cancelLatestCommittedText() {}

        @Override
        public String getSelectedText() {
            return "";
        }
    }
}
