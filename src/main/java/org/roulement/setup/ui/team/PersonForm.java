package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** One person to change, or several to add at once. */
final class PersonForm {
    private final UiContext desk;
    private final ComboBox<String> cycle;
    private final TextField line;
    private final SkillFields skills;
    private final ContractFields contract;
    private final Ticks<Code> shifts;

    private PersonForm(UiContext desk, Person shown) {
        this.desk = desk;
        Unit unit = desk.unit();
        cycle = Controls.choice(
                "cycle",
                Lists.plus(unit.cycles().stream().map(Cycle::name).toList(), ""),
                requireNonNullElse(shown.cycle(), ""),
                name -> name.isEmpty() ? desk.say("team.noCycle") : name);
        line = Typed.field("line", Objects.toString(shown.line(), ""));
        line.disableProperty().bind(cycle.valueProperty().isEqualTo(""));
        cycle.valueProperty().addListener((property, old, name) -> line.clear());
        skills = new SkillFields(desk, shown);
        contract = new ContractFields(desk, shown);
        shifts = new Ticks<>(
                "may-work",
                unit.shifts().stream().map(Shift::code).toList(),
                shown::mayWork,
                code -> code + " · " + CodeWords.name(desk.words(), unit, code));
    }

    static void add(UiContext desk) {
        List<Cycle> cycles = desk.unit().liveCycles();
        PersonForm fields = new PersonForm(
                desk,
                Person.named(new PersonId(""), "")
                        .withSeat(
                                cycles.isEmpty() ? null : new Seat(cycles.get(0).name(), null)));
        TextArea names = Controls.named("names", new TextArea());
        names.setPrefRowCount(6);
        // Tab leaves the field, as it does everywhere else in a form.
        names.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                names.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        Form form = new Form(desk, desk.say("team.add"))
                .field(desk.say("team.names"), names)
                .note(desk.say("team.namesNote"));
        fields.addTo(form, false).open(desk.say("form.add"), () -> {
            List<String> given = names.getText()
                    .lines()
                    .map(name -> name.replace('\t', ' ').strip())
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (given.isEmpty()) {
                throw new BadInput(Message.of("input.blank"));
            }
            desk.edit(unit -> TeamEdits.add(unit, given, fields::applied));
        });
    }

    static void change(UiContext desk, Person person) {
        PersonForm fields = new PersonForm(desk, person);
        TextField name = Controls.named("name", new TextField(person.name()));
        fields.addTo(new Form(desk, desk.say("team.change")).field(desk.say("form.name"), name), true)
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> TeamEdits.replace(
                                unit,
                                fields.applied(person.withName(name.getText().strip())))));
    }

    private Form addTo(Form form, boolean withLine) {
        if (!desk.unit().cycles().isEmpty()) {
            form.field(desk.say("team.cycle"), cycle);
            if (withLine) {
                form.field(desk.say("team.line"), line)
                        .note(desk.say("team.lineNote", desk.unit().start()));
            }
        }
        form.field(desk.say("team.skills"), skills);
        if (!desk.unit().shifts().isEmpty()) {
            form.field(desk.say("team.shifts"), shifts);
        }
        contract.addTo(form, withLine);
        return form.width(780);
    }

    private Person applied(Person person) {
        Integer number = line.getText().isBlank()
                ? null
                : Typed.whole(desk.say("team.line"), line.getText(), 1, Limits.CYCLE_DAYS);
        return contract.applied(skills.applied(person))
                .withSeat(cycle.getValue().isEmpty() ? null : new Seat(cycle.getValue(), number))
                .withShifts(shifts.ticked().size() == desk.unit().shifts().size() ? null : shifts.ticked());
    }
}
