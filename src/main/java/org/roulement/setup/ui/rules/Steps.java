package org.roulement.setup.ui.rules;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.rules.data.Term;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A code for each of some consecutive days. */
final class Steps extends HBox {
    private final UiContext desk;
    private final List<String> names;
    private final boolean growable;
    private final Runnable onChange;
    private final List<ComboBox<String>> boxes = new ArrayList<>();

    public Steps(
            UiContext desk, String id, List<String> names, List<String> chosen, boolean growable, Runnable onChange) {
        super(4);
        this.desk = desk;
        this.names = names;
        this.growable = growable;
        this.onChange = onChange;
        setId(id);
        setAlignment(Pos.CENTER_LEFT);
        chosen.forEach(this::add);
        arrange();
    }

    private void add(String name) {
        ComboBox<String> box = Controls.choice(
                getId() + "-" + boxes.size(), names, name, new RuleWords(desk.words(), desk.unit())::code);
        box.valueProperty().addListener(changed -> onChange.run());
        boxes.add(box);
    }

    private void arrange() {
        getChildren().clear();
        for (ComboBox<String> box : boxes) {
            if (growable && !getChildren().isEmpty()) {
                getChildren().add(new Label(desk.say("rules.then")));
            }
            getChildren().add(box);
        }
        if (growable) {
            Button fewer = Controls.icon(
                    getId() + "-fewer",
                    desk.say("rules.fewerSteps"),
                    Feather.MINUS_CIRCLE,
                    () -> resize(() -> boxes.remove(boxes.size() - 1)));
            fewer.setDisable(boxes.size() < 2);
            getChildren()
                    .addAll(
                            Controls.icon(
                                    getId() + "-more",
                                    desk.say("rules.moreSteps"),
                                    Feather.PLUS_CIRCLE,
                                    () -> resize(() -> add(names.get(0)))),
                            fewer);
        }
    }

    private void resize(Runnable change) {
        change.run();
        arrange();
        boxes.get(boxes.size() - 1).requestFocus();
        onChange.run();
    }

    Term.Codes codes() {
        return new Term.Codes(boxes.stream().map(ComboBox::getValue).toList());
    }
}
