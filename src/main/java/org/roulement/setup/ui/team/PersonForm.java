package org.roulement.setup.ui.team;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.setup.team.TeamCells;
import org.roulement.setup.team.TeamField;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;

/** One person to change, or several to add at once. */
final class PersonForm {
    private final UiContext desk;
    private final Person shown;
    private final ComboBox<String> job;
    private final SeatFields seat;
    private final Periods<Optional<Seat>> moves;
    private final SkillFields skills;
    private final ContractFields contract;
    private final Ticks<Code> shifts;

    private PersonForm(UiContext desk, Person shown) {
        this.desk = desk;
        Unit unit = desk.unit();
        this.shown = shown;
        job = Controls.named("job", new ComboBox<>());
        job.getItems().setAll(unit.jobs());
        job.setEditable(true);
        job.setValue(shown.job());
        job.getEditor().setText(shown.job());
        job.setPromptText(desk.say("team.jobPrompt"));
        job.setMaxWidth(Double.MAX_VALUE);
        seat = new SeatFields(desk);
        moves = new Periods<>(
                desk,
                "seat",
                desk.say("team.moveFrom"),
                shown.seats().dated(),
                seat,
                new PersonWords(desk.words(), desk.today())::seat);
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
        names.setPrefRowCount(4);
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
                .note(desk.say("team.namesNote"))
                .field(desk.say("team.job"), fields.job);
        fields.addTo(form, true).open(desk.say("form.add"), () -> {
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
        TextField number = Controls.named("staff-number", new TextField(person.staffNumber()));
        TextField phone = Controls.named("phone", new TextField(person.phone()));
        Form form = new Form(desk, desk.say("team.change"))
                .field(desk.say("form.name"), beside(name, desk.say("team.staffNumber"), number))
                .field(desk.say("team.job"), beside(fields.job, desk.say("team.phone"), phone));
        fields.addTo(form, false).open(desk.say("form.apply"), () -> {
            Person changed = fields.applied(person)
                    .withName(name.getText().strip())
                    .withStaffNumber(number.getText().strip())
                    .withPhone(phone.getText().strip());
            if (!changed.equals(person)) {
                desk.edit(unit -> TeamEdits.replace(unit, changed));
            }
        });
    }

    private static Node beside(Node main, String label, TextField field) {
        Label caption = new Label(label);
        caption.setLabelFor(field);
        caption.setMinWidth(100);
        caption.setAlignment(Pos.CENTER_RIGHT);
        field.setPrefWidth(160);
        return Controls.row(Controls.growing(main), caption, field);
    }

    private Form addTo(Form form, boolean isNew) {
        if (!desk.unit().cycles().isEmpty()) {
            form.field(desk.say("team.cycle"), seat.node(!isNew));
            if (!isNew) {
                form.field(
                        "",
                        new VBox(
                                2,
                                Controls.hint(
                                        desk.say("team.lineNote", desk.unit().start())),
                                moves));
            }
        }
        form.field(desk.say("team.skills"), skills);
        if (!desk.unit().shifts().isEmpty()) {
            form.field(desk.say("team.shifts"), shifts);
        }
        contract.addTo(form, isNew);
        return form.width(860);
    }

    private Person applied(Person person) {
        List<Code> ticked = shifts.ticked();
        boolean same = desk.unit().shifts().stream()
                .map(Shift::code)
                .allMatch(code -> shown.mayWork(code) == ticked.contains(code));
        return new TeamCells(desk.words(), desk.unit())
                .typed(
                        TeamField.JOB,
                        contract.applied(skills.applied(person)),
                        job.getEditor().getText())
                .withSeats(seats())
                .withShifts(
                        same
                                ? shown.shifts()
                                : ticked.size() == desk.unit().shifts().size() ? null : ticked);
    }

    /** Only the last seat is given a line by itself. An earlier one with none would give no shifts. */
    private Seats seats() {
        Seats seats = new Seats(moves.edited());
        seats.dated()
                .values()
                .limit(seats.dated().changes().size())
                .flatMap(Optional::stream)
                .filter(held -> held.line() == null && shown.seats().all().noneMatch(held::equals))
                .findFirst()
                .ifPresent(held -> {
                    throw new BadInput(Message.of("team.lineNeeded", held.cycle()));
                });
        return seats;
    }
}
