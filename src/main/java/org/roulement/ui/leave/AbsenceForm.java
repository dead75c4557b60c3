package org.roulement.ui.leave;

import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.roulement.app.PlanningEdits;
import org.roulement.model.Absence;
import org.roulement.model.AbsenceKind;
import org.roulement.model.Code;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.text.CodeWords;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.PeriodFields;

/** Who is away, when and why. */
public final class AbsenceForm {
    private AbsenceForm() {}

    /** Asks for a new absence, starting from a likely one. */
    public static void add(Desk desk, Absence likely) {
        open(desk, null, likely);
    }

    static void change(Desk desk, Absence old) {
        open(desk, old, old);
    }

    private static void open(Desk desk, @Nullable Absence old, Absence shown) {
        Unit unit = desk.unit();
        ComboBox<PersonId> person = Controls.search(
                "person", unit.people().stream().map(Person::id).toList(), shown.person(), unit::nameOf);
        ComboBox<Code> kind = Controls.choice(
                "kind",
                unit.allAbsenceKinds().stream().map(AbsenceKind::code).toList(),
                shown.code(),
                code -> code + " · " + CodeWords.name(desk.words(), unit, code));
        PeriodFields period = new PeriodFields(desk.words(), shown.dates());
        new Form(desk, desk.say(old == null ? "leave.add" : "leave.change"))
                .field(desk.say("leave.person"), person)
                .field(desk.say("leave.kind"), kind)
                .field(desk.say("form.from"), period)
                .note(desk.say("leave.bothIncluded"))
                .open(
                        desk.say(old == null ? "form.add" : "form.apply"),
                        () -> desk.edit(current -> PlanningEdits.putAbsence(
                                current, old, new Absence(person.getValue(), period.period(), kind.getValue()))));
    }
}
