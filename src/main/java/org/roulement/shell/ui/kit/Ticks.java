package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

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

    public void onChange(Runnable action) {
        boxes.values().forEach(box -> box.selectedProperty().addListener(changed -> action.run()));
    }

    /** The boxes, under buttons that tick all or none. */
    public Node withAllOrNone(UiContext desk) {
        return new VBox(
                8,
                Controls.row(
                        Controls.styled(
                                Controls.button("all", desk.say("form.all"), null, () -> tickAll(true)), Styles.SMALL),
                        Controls.styled(
                                Controls.button("none", desk.say("form.none"), null, () -> tickAll(false)),
                                Styles.SMALL)),
                this);
    }

    public List<T> ticked() {
        return boxes.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
