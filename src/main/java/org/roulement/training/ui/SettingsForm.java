package org.roulement.training.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Rescaling;
import org.roulement.training.Scale;
import org.roulement.training.TrainingSettings;

/** The unit's levels, the weights of the plan's wishes, and the last weeks in which nobody is trained. */
final class SettingsForm {
    private final UiContext desk;
    private final TrainingSettings old;
    private final List<Level> levels = new ArrayList<>();
    private final ToggleGroup competent = new ToggleGroup();
    private final VBox rows = new VBox(4);

    /** A row of the form. Its origin is the level that it was, or 0 if it is added. */
    private record Level(int origin, TextField name, RadioButton holds) {}

    private SettingsForm(UiContext desk) {
        this.desk = desk;
        old = TrainingSettings.of(desk.unit());
        old.scale()
                .levels()
                .forEach(level -> levels.add(level(level, old.scale().name(desk.words(), level))));
        levels.get(old.scale().competent() - 1).holds.setSelected(true);
        draw();
    }

    static void open(UiContext desk) {
        new SettingsForm(desk).open();
    }

    private void open() {
        WeightFields weights = new WeightFields(desk, old.weights());
        TextField weeks = Typed.field("last-weeks", String.valueOf(old.lastWeeks()));
        Form form = new Form(desk, desk.say("training.settings.title"))
                .width(700)
                .wide(Controls.heading(desk.say("training.settings.levels")))
                .wide(rows)
                .wide(Controls.heading(desk.say("weight.heading")));
        weights.addTo(form)
                .field(
                        desk.say("training.settings.lastWeeks"),
                        Controls.row(weeks, new Label(desk.say("training.settings.weeks"))))
                .focusing(levels.get(0).name)
                .open(desk.say("form.apply"), () -> {
                    Rescaling rescaling = new Rescaling(
                            scale(), levels.stream().map(Level::origin).toList());
                    TrainingSettings settings = new TrainingSettings(
                            rescaling.scale(),
                            weights.read(),
                            Typed.whole(
                                    desk.say("training.settings.lastWeeks"),
                                    weeks.getText(),
                                    0,
                                    TrainingSettings.MOST_WEEKS));
                    desk.edit(unit -> settings.in(rescaling.applied(unit)));
                });
    }

    /** The usual names are not stored, so that they follow the language. */
    private Scale scale() {
        List<String> names =
                levels.stream().map(level -> level.name.getText().strip()).toList();
        if (names.contains("") || Set.copyOf(names).size() < names.size()) {
            throw new BadInput(Message.of("training.settings.needsNames"));
        }
        List<String> usual = Scale.USUAL.levels().stream()
                .map(level -> Scale.USUAL.name(desk.words(), level))
                .toList();
        int holds = levels.stream().map(Level::holds).toList().indexOf((RadioButton) competent.getSelectedToggle()) + 1;
        return new Scale(names.equals(usual) ? List.of() : names, holds);
    }

    private Level level(int origin, String name) {
        RadioButton holds = new RadioButton(desk.say("training.settings.holds"));
        holds.setToggleGroup(competent);
        holds.setMinWidth(Region.USE_PREF_SIZE);
        return new Level(origin, Controls.growing(new TextField(name)), holds);
    }

    private void draw() {
        // Nobody would have anything to learn if the lowest level held a post.
        if (levels.get(0).holds.isSelected()) {
            levels.get(1).holds.setSelected(true);
        }
        rows.getChildren()
                .setAll(IntStream.range(0, levels.size()).mapToObj(this::row).toList());
    }

    private Node row(int index) {
        Level level = levels.get(index);
        int number = index + 1;
        level.name.setId("level-name-" + number);
        level.name.setAccessibleText(desk.say("training.settings.level", number));
        level.holds.setId("level-holds-" + number);
        level.holds.setVisible(index > 0);
        Button add = Controls.icon("level-add-" + number, desk.say("training.settings.add"), Feather.PLUS, () -> {
            levels.add(number, level(0, ""));
            draw();
            levels.get(number).name.requestFocus();
        });
        Button remove =
                Controls.icon("level-remove-" + number, desk.say("training.settings.remove"), Feather.TRASH_2, () -> {
                    levels.remove(index);
                    if (level.holds.isSelected()) {
                        levels.get(Math.min(index, levels.size() - 1)).holds.setSelected(true);
                    }
                    draw();
                });
        add.setDisable(levels.size() == Scale.MOST);
        remove.setDisable(levels.size() == Scale.FEWEST);
        return Controls.row(new Label(String.valueOf(number)), level.name, level.holds, add, remove);
    }
}
