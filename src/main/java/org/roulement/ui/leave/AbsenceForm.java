package org.roulement.ui.leave;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.roulement.app.Leave;
import org.roulement.model.Absence;
import org.roulement.model.AbsenceKind;
import org.roulement.model.Code;
import org.roulement.model.Limits;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.text.CodeWords;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.PeriodFields;

/** Who is away, when and why, and whether it is granted. */
public final class AbsenceForm {
    private AbsenceForm() {}

    /** Asks for a new absence, starting from a likely one. */
    public static void add(Desk desk, Absence likely) {
        open(desk, null, new Leave(likely, Leave.Status.GRANTED));
    }

    static void change(Desk desk, Leave old) {
        open(desk, old, old);
    }

    private static void open(Desk desk, @Nullable Leave old, Leave shown) {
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
        Supplier<Leave> typed = () -> new Leave(
                new Absence(person.getValue(), Limits.checked(period.period()), kind.getValue()), status.getValue());
        Form form = new Form(desk, desk.say(old == null ? "leave.add" : "leave.change"))
                .width(580)
                .field(desk.say("leave.person"), person)
                .field(desk.say("leave.kind"), kind)
                .field(desk.say("form.from"), period)
                .note(desk.say("leave.bothIncluded"))
                .field(desk.say("leave.status"), status);
        form.aside("can-i-grant", desk.say("grant.title"), () -> GrantDialog.open(desk, old, typed.get(), form::close));
        if (old != null) {
            form.ending("remove-absence", desk.say("table.remove"), () -> desk.edit(old::removedFrom));
        }
        form.open(
                desk.say(old == null ? "form.add" : "form.apply"),
                () -> desk.edit(current -> typed.get().replacing(old, current)));
    }
}
