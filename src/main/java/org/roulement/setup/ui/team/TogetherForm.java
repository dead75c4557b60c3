package org.roulement.setup.ui.team;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.util.converter.DefaultStringConverter;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.setup.team.TeamCells;
import org.roulement.setup.team.TeamField;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Changes several people at once. A field that is left empty changes nothing. */
final class TogetherForm {
    private TogetherForm() {}

    static void open(UiContext desk, List<Person> people) {
        TeamCells cells = new TeamCells(desk.words(), desk.unit());
        Map<TeamField, ComboBox<String>> boxes = new EnumMap<>(TeamField.class);
        Form form = new Form(desk, desk.say("team.together", people.size())).width(560);
        for (TeamField field : TeamField.values()) {
            if (field.isShared()
                    && field != TeamField.LINE
                    && (field != TeamField.CYCLE || !cells.choices(field).isEmpty())) {
                ComboBox<String> box = Controls.choice(IntSettings.key(field), cells.choices(field), "", each -> each);
                box.setConverter(new DefaultStringConverter());
                box.setEditable(true);
                box.setPromptText(desk.say("team.unchanged"));
                boxes.put(field, box);
                form.field(desk.say(field == TeamField.SKILLS ? "team.moreSkills" : field.key()), box);
            }
        }
        List<PersonId> ids = people.stream().map(Person::id).toList();
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> {
                    Unit changed = unit;
                    for (Map.Entry<TeamField, ComboBox<String>> box : boxes.entrySet()) {
                        String text = box.getValue().getEditor().getText();
                        changed = text.isBlank()
                                ? changed
                                : TeamCells.typed(
                                        desk.words(),
                                        changed,
                                        box.getKey(),
                                        ids,
                                        box.getKey() == TeamField.SKILLS ? "+" + text : text);
                    }
                    return changed;
                }));
    }
}
