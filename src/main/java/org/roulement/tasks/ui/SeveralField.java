package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import org.roulement.core.base.Lists;

/** A list that drops down, in which several names may be ticked. */
final class SeveralField extends MenuButton {
    private final Map<String, CheckMenuItem> items = new LinkedHashMap<>();
    private final String none;

    SeveralField(String id, List<String> names, List<String> ticked, String none) {
        this.none = none;
        setId(id);
        setMnemonicParsing(false);
        setMaxWidth(Double.MAX_VALUE);
        Stream.concat(names.stream(), ticked.stream()).distinct().forEach(name -> {
            CheckMenuItem item = new CheckMenuItem(name);
            item.setId(id + "-" + items.size());
            item.setMnemonicParsing(false);
            item.selectedProperty().addListener(changed -> name());
            items.put(name, item);
        });
        getItems().setAll(items.values());
        setDisable(items.isEmpty());
        tick(ticked);
    }

    void tick(List<String> names) {
        items.forEach((name, item) -> item.setSelected(names.contains(name)));
        name();
    }

    private void name() {
        setText(ticked().isEmpty() ? none : String.join(" + ", ticked()));
    }

    List<String> ticked() {
        return Lists.without(
                List.copyOf(items.keySet()),
                name -> !requireNonNull(items.get(name)).isSelected());
    }
}
