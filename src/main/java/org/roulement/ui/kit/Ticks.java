package org.roulement.ui.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;

/** A check box for each of some things. */
public final class Ticks<T> extends FlowPane {
    private final Map<T, CheckBox> boxes = new LinkedHashMap<>();

    public Ticks(String id, List<T> items, Predicate<T> ticked, Function<T, String> name) {
        super(14, 8);
        setId(id);
        items.forEach(
                item -> boxes.put(item, Controls.check(id + "-" + boxes.size(), name.apply(item), ticked.test(item))));
        getChildren().addAll(boxes.values());
    }

    /** Lines the boxes up in columns of this width. */
    public Ticks<T> inColumns(double width) {
        boxes.values().forEach(box -> box.setPrefWidth(width));
        return this;
    }

    public void tickAll(boolean ticked) {
        boxes.values().forEach(box -> box.setSelected(ticked));
    }

    public List<T> ticked() {
        return boxes.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
