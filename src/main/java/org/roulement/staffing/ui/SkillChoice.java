package org.roulement.staffing.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.roulement.core.base.Lists;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.Staffing;

/** Whose workload is shown. It only appears once there is a choice. */
final class SkillChoice extends ComboBox<String> {
    private boolean filling;

    SkillChoice(UiContext desk, Runnable onChosen) {
        setId("workload-skill");
        setAccessibleText(desk.say("needs.skill"));
        setMinWidth(USE_PREF_SIZE);
        setConverter(Controls.naming(new DesignWords(desk.words())::skill));
        valueProperty().addListener((property, old, skill) -> {
            if (!filling) {
                onChosen.run();
            }
        });
    }

    /** Empty for anyone. */
    String skill() {
        return requireNonNullElse(getValue(), "");
    }

    /** One that has just been added is shown. */
    void offer(List<String> skills) {
        List<String> all = skills.isEmpty() ? List.of("") : skills;
        String chosen = getValue() != null && all.contains(getValue())
                ? getValue()
                : all.get(all.size() > 1 && all.get(0).isEmpty() ? 1 : 0);
        List<String> fresh = Lists.minus(all, List.copyOf(getItems()));
        filling = true;
        if (!getItems().equals(all)) {
            getItems().setAll(all);
        }
        setValue(fresh.size() == 1 ? fresh.get(0) : chosen);
        filling = false;
        Controls.showIf(this, !all.equals(List.of("")));
    }

    /** A field for one of the unit's skills, or a new one. */
    static ComboBox<String> field(UiContext desk, String chosen) {
        ComboBox<String> field = Controls.named("skill", new ComboBox<>());
        field.getItems()
                .setAll(Stream.concat(
                                desk.unit().skills().stream(), Staffing.of(desk.unit()).workloads().skills().stream())
                        .filter(skill -> !skill.isEmpty())
                        .distinct()
                        .toList());
        field.setEditable(true);
        field.setPromptText(desk.say("workload.anyone"));
        field.setValue(chosen.isEmpty() ? null : chosen);
        return field;
    }

    static String typed(ComboBox<String> field) {
        return requireNonNullElse(field.getEditor().getText(), "").strip();
    }
}
