package org.roulement.cycles.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Person;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;
import org.roulement.cycles.WeekEdits;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** What can be done to the selected weeks, and to who is on them. */
final class WeekMenu {
    private final UiContext desk;
    private final CyclesModel model;
    private final GridView grid;

    WeekMenu(UiContext desk, CyclesModel model, GridView grid) {
        this.desk = desk;
        this.model = model;
        this.grid = grid;
    }

    List<MenuItem> items() {
        MenuItem who = Controls.item("line-people", desk.say("weeks.who") + "…", () -> whenFree(this::seat));
        MenuItem crews = Controls.item(
                "name-crews",
                desk.say("crews.title") + "…",
                () -> whenFree(() -> CrewsForm.open(desk, model.view().folding())));
        if (!model.stored().isWeekly()) {
            return List.of(who, crews);
        }
        return List.of(
                Controls.item(
                        "duplicate-weeks",
                        desk.say("weeks.duplicate"),
                        () -> model.edit((unit, cycle) -> WeekEdits.duplicate(unit, cycle, weeks()))),
                Controls.item(
                        "insert-week",
                        desk.say("weeks.insert"),
                        () -> model.edit((unit, cycle) -> WeekEdits.insert(unit, cycle, weeks().get(0)))),
                Controls.item(
                        "delete-weeks",
                        desk.say("weeks.delete"),
                        () -> model.edit((unit, cycle) -> WeekEdits.delete(unit, cycle, weeks()))),
                new SeparatorMenuItem(),
                Controls.item("week-up", desk.say("form.up"), () -> move(-1)),
                Controls.item("week-down", desk.say("form.down"), () -> move(1)),
                new SeparatorMenuItem(),
                Controls.item("week-load", desk.say("weeks.load") + "…", () -> whenFree(this::load)),
                who,
                crews);
    }

    private void whenFree(Runnable action) {
        if (model.run().allowsEdits()) {
            action.run();
        }
    }

    private List<Integer> weeks() {
        return grid.selected().stream().map(At::row).distinct().sorted().toList();
    }

    /** The first week follows the last, so a week that goes off one end comes back at the other. */
    private void move(int by) {
        At at = grid.focused();
        model.edit((unit, cycle) -> {
            int to = Math.floorMod(at.row() + by, cycle.weeks());
            grid.select(List.of(new At(to, at.column())));
            return WeekEdits.move(unit, cycle, at.row(), to);
        });
    }

    private void load() {
        List<Integer> weeks = weeks();
        WeekLoad old = model.stored().loads().get(weeks.get(0));
        ComboBox<Optional<Boolean>> high = Controls.optional(
                "load",
                List.of(true, false),
                old == null || old.high(),
                desk.say("weeks.ordinary"),
                is -> desk.say(is ? "weeks.high" : "weeks.low"));
        TextField hours = Typed.field(desk.words(), "load-hours", old == null ? null : old.hours());
        hours.disableProperty().bind(high.valueProperty().isEqualTo(Optional.empty()));
        new Form(desk, desk.say("weeks.load"))
                .field(
                        desk.say(
                                "weeks.these",
                                weeks.stream().map(week -> week + 1).toList()),
                        high)
                .field(desk.say("print.hours"), hours)
                .note(desk.say("weeks.loadNote"))
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> WeekEdits.load(
                                unit,
                                model.stored(),
                                weeks,
                                high.getValue()
                                        .map(is ->
                                                new WeekLoad(is, Typed.hours(desk.say("print.hours"), hours.getText())))
                                        .orElse(null))));
    }

    /** The keyboard's way to do what dragging a name does. */
    private void seat() {
        Cycle cycle = model.stored();
        int line = model.view().folding().lineOf(grid.focused().row());
        List<Person> people = desk.unit().membersOf(cycle);
        if (people.isEmpty()) {
            desk.dialogs().warn(desk.say("cycles.needsPeople"));
            return;
        }
        ComboBox<Person> person = Controls.search("newcomer", people, people.get(0), Person::name);
        CheckBox swap = Controls.check("swap", desk.say("weeks.swap"), true);
        new Form(desk, desk.say("weeks.who"))
                .field(desk.say("form.name"), person)
                .field("", swap)
                .open(desk.say("form.apply"), () -> {
                    Map<PersonId, Integer> lines = new HashMap<>();
                    Integer left = person.getValue().line();
                    people.stream()
                            .filter(other -> swap.isSelected() && left != null && Objects.equals(other.line(), line))
                            .limit(1)
                            .forEach(other -> lines.put(other.id(), left));
                    lines.put(person.getValue().id(), line);
                    desk.edit(unit -> CycleEdits.seat(unit, cycle, lines));
                });
    }
}
