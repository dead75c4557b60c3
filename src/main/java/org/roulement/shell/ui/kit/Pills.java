package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A row of buttons, of which one is chosen. */
public final class Pills<T extends Enum<T>> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();

    public Pills(String id, T[] values, Function<T, String> name, Consumer<T> onChosen) {
        for (T value : values) {
            ToggleButton button = Controls.named(
                    id + "-" + value.name().toLowerCase(Locale.ROOT), new ToggleButton(name.apply(value)));
            button.getStyleClass()
                    .add(
                            buttons.isEmpty()
                                    ? Styles.LEFT_PILL
                                    : buttons.size() == values.length - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                mark(value);
                onChosen.accept(value);
            });
            buttons.put(value, button);
        }
        getChildren().addAll(buttons.values());
        getStyleClass().add("pills");
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(Region.USE_PREF_SIZE);
        mark(values[0]);
    }

    /** Shows or hides the last of the buttons. */
    public void offer(T last, boolean shown) {
        ToggleButton button = requireNonNull(buttons.get(last));
        Controls.showIf(button, shown);
        List<String> before =
                getChildren().get(getChildren().indexOf(button) - 1).getStyleClass();
        before.removeAll(List.of(Styles.CENTER_PILL, Styles.RIGHT_PILL));
        before.add(shown ? Styles.CENTER_PILL : Styles.RIGHT_PILL);
    }

    public void mark(T chosen) {
        buttons.forEach((value, button) -> button.setSelected(value == chosen));
    }
}
