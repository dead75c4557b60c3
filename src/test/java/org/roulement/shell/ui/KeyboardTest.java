package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;

/** The window from the keyboard. */
class KeyboardTest extends WindowTest {
    private static final Unit WARD = Units.with(
            Units.alone(List.of("M 06:45 14:15"), "M M M M - - -"),
            "'people': [{'id': 'a', 'name': 'Ann Lee'}, {'id': 'c', 'name': 'Chloé Roy'}]");

    private Node focus() {
        return onWindow(() -> shell.stage().getScene().getFocusOwner());
    }

    private <T> String chosen(ComboBox<T> box) {
        return onWindow(() -> box.getConverter().toString(box.getValue()));
    }

    /** A key with Ctrl, as Linux reports it from a French keyboard. */
    private void azerty(KeyCode key, String text) {
        Node focus = focus();
        interact(() -> focus.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", text, key, false, !Menus.IS_MAC, false, Menus.IS_MAC)));
    }

    @Test
    void aListTakesTypingOpenOrClosed() {
        press("#new-unit");
        ComboBox<?> country = (ComboBox<?>) shown("#country");
        interact(country::requestFocus);
        write("United K");
        assertThat(chosen(country)).isEqualTo("United Kingdom");
        assertThat(onWindow(country::isShowing)).isFalse();

        type(KeyCode.TAB);
        press("#country");
        write("new z");
        assertThat(chosen(country)).isEqualTo("New Zealand");
        assertThat(onWindow(country::isShowing)).isTrue();
        type(KeyCode.ENTER);
        assertThat(onWindow(country::isShowing)).isFalse();
        write("f");
        String first = chosen(country);
        write("f");
        assertThat(chosen(country)).startsWith("F").isNotEqualTo(first);
    }

    @Test
    void aSicknessIsTypedWithoutTheMouse() {
        open(WARD);
        press("#go-planning");
        press("#planning-absence");
        write("chloe\tsick\t03/05/2027\t05052027\n");
        assertThat(stored().absences())
                .extracting(absence -> absence.person() + " " + absence.code(), absence -> absence.dates())
                .containsExactly(tuple("c MAL", Units.days("2027-05-03", "2027-05-05")));

        press("#month");
        write("may 2027\n");
        assertThat(text("#month")).isEqualTo("May 2027");
    }

    @Test
    void aListOfTicksOpensAtWhatIsTyped() {
        CheckComboBox<String> ticks =
                onWindow(() -> new CheckComboBox<>(FXCollections.observableArrayList("Ann", "Iris")));
        ticks.setConverter(Controls.naming(name -> name));
        Dialogs dialogs = (Dialogs) shown("#new-unit").getScene().getRoot();
        interact(() -> dialogs.open(new VBox(ticks), ticks));
        write("ir ");
        assertThat(ticks.getCheckModel().getCheckedItems()).containsExactly("Iris");
    }

    @Test
    void aCoveredButtonCannotBeClicked() {
        Node button = shown("#new-unit");
        interact(() -> ((Pane) button.getScene().getRoot()).getChildren().add(new Pane()));
        assertThat(Hands.click(button, 1)).startsWith("the click went to Pane");
    }

    @Test
    void theFocusFollowsTheScreenAndIsRinged() {
        open(WARD);
        press("#go-team");
        assertThat(focus().getId()).isEqualTo("people");
        azerty(KeyCode.UNDEFINED, "é");
        assertThat(focus().getId()).isEqualTo("planning-grid");
        interact(shown("#print")::requestFocus);
        Node button = focus();
        waitUntil(() -> onWindow(() -> {
            Node ring = lookup("#focus-ring").query();
            Bounds place = button.localToScene(button.getLayoutBounds());
            return ring.isVisible()
                    && ring.getBoundsInParent().contains(place)
                    && ring.getBoundsInParent().getWidth() < place.getWidth() + 10;
        }));
    }

    @Test
    void thePaletteLeadsToPeopleAndCommands() {
        open(WARD);
        press("#go-planning");
        shortcut(KeyCode.K);
        write("undo");
        assertThat(onWindow(((ListView<?>) shown("#commands"))::getItems)).isEmpty();
        shortcut(KeyCode.A);
        write("chloe\n");
        GridView grid = (GridView) focus();
        assertThat(onWindow(() -> grid.sheet().rows().get(grid.focused().row()).head()))
                .isEqualTo("Chloé Roy");

        shortcut(KeyCode.K);
        write("rules\n");
        shortcut(KeyCode.K);
        write("roy\n");
        TextField name = (TextField) shown("#name");
        String shown = onWindow(name::getText);
        assertThat(shown).isEqualTo("Chloé Roy");
    }

    @Test
    void theTeamsGridTakesDeadKeysAndTheEditMenu() {
        open(WARD);
        press("#go-team");
        Node grid = focus();
        interact(() ->
                grid.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "Î", 0)));
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "la")));
        fromMenu("menu.paste");
        shortcut(KeyCode.V);
        type(KeyCode.ENTER);
        fromMenu("menu.copy");
        assertThat(onWindow(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("Chloé Roy");
        assertThat(stored().people()).extracting(Person::name).containsExactly("Îlala", "Chloé Roy");
    }
}
