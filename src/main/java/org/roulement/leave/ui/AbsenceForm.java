package org.roulement.leave.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.leave.Leave;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.UiContext;

/** Who is away, when and why, and whether it is granted. */
public final class AbsenceForm {
    private AbsenceForm() {}

    /** Asks for a new absence, starting from a likely one. */
    public static void add(UiContext desk, Absence likely) {
        open(desk, null, new Leave(likely, Leave.Status.GRANTED));
    }

    public static void change(UiContext desk, Leave old) {
        open(desk, old, old);
    }

    private static void open(UiContext desk, @Nullable Leave old, Leave shown) {
        Unit unit = desk.unit();
        ComboBox<PersonId> person = Controls.search(
                "person",
                unit.people().stream().map(Person::id).toList(),
                shown.absence().person(),
                unit::nameOf);
        ComboBox<Code> kind = Controls.choice(
                "kind",
                unit.allAbsenceKinds().stream().map(AbsenceKind::code).toList(),
                shown.absence().code(),
                code -> code + " · " + CodeWords.name(desk.words(), unit, code));
        ComboBox<Leave.Status> status = Controls.choice(
                "status", List.of(Leave.Status.values()), shown.status(), each -> desk.say("status." + each));
        PeriodFields period = new PeriodFields(desk.words(), shown.absence().dates());
        PartField part = new PartField(desk, shown.absence().part());
        Label partNote = Controls.hint(desk.say("days.partNote"));
        partNote.visibleProperty().bind(part.inPart());
        partNote.managedProperty().bind(partNote.visibleProperty());
        Supplier<Leave> typed = () -> new Leave(
                new Absence(person.getValue(), Limits.checked(period.period()), kind.getValue(), part.part()),
                status.getValue());
        Form form = new Form(desk, desk.say(old == null ? "leave.add" : "leave.change"))
                .width(580)
                .field(desk.say("leave.person"), person)
                .field(desk.say("leave.kind"), kind)
                .field(desk.say("form.from"), period)
                .note(desk.say("leave.bothIncluded"))
                .field(desk.say("days.part"), new VBox(6, part, partNote))
                .field(desk.say("leave.status"), status);
        form.aside("can-i-grant", desk.say("grant.title"), () -> GrantDialog.open(desk, old, typed.get(), form::close));
        if (old != null) {
            form.ending("remove-absence", desk.say("table.remove"), () -> desk.edit(old::removedFrom));
        }
        form.open(
                desk.say(old == null ? "form.add" : "form.apply"),
                () -> desk.edit(current -> typed.get().filed(old, current)));
    }
}
