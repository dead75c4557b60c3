package org.roulement.cycles.ui;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import org.roulement.core.team.Person;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Names the lines of a cycle. Whoever is on a line is in its crew. */
final class CrewsForm {
    private CrewsForm() {}

    static void open(UiContext desk, Folding folding) {
        Cycle cycle = folding.cycle();
        Map<Integer, String> old = cycle.options().crews();
        Form form = new Form(desk, desk.say("crews.title")).width(720).wide(Controls.hint(desk.say("crews.text")));
        Map<Integer, TextField> names = new TreeMap<>();
        for (int row = 0; row < folding.rows(); row++) {
            List<String> people =
                    folding.on(desk.unit(), row).stream().map(Person::name).toList();
            // A, B, C… are offered for the lines that have people, the first time.
            long named = names.values().stream()
                    .filter(field -> !field.getText().isEmpty())
                    .count();
            TextField name = Controls.named(
                    "crew-" + row,
                    new TextField(
                            old.isEmpty() && !people.isEmpty() && named < 26
                                    ? Character.toString('A' + (int) named)
                                    : old.getOrDefault(folding.lineOf(row), "")));
            name.setMinWidth(130);
            name.setPrefWidth(130);
            names.put(folding.lineOf(row), name);
            form.field(
                    desk.words().capitalised(desk.say(cycle.isWeekly() ? "spot.week" : "cycles.team", row + 1)),
                    Controls.row(name, Controls.hint(desk.words().text(people))));
        }
        form.open(desk.say("form.apply"), () -> {
            Map<Integer, String> crews = names.entrySet().stream()
                    .filter(line -> !line.getValue().getText().isBlank())
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, line -> line.getValue().getText().strip()));
            desk.edit(unit -> unit.with(cycle.withOptions(cycle.options().withCrews(crews))));
        });
    }
}
