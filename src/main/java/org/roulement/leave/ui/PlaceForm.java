package org.roulement.leave.ui;

import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Leave;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** Leave whose dates are left to Roulement. */
final class PlaceForm {
    private PlaceForm() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        ComboBox<PersonId> person = Controls.search(
                "person",
                unit.people().stream().map(Person::id).toList(),
                unit.people().get(0).id(),
                unit::nameOf);
        TextField days = Typed.field("days", "7");
        PeriodFields period =
                new PeriodFields(desk.words(), DateRange.of(desk.month().get()));
        new Form(desk, desk.say("movable.title"))
                .width(580)
                .wide(Controls.hint(desk.say("movable.text")))
                .field(desk.say("leave.person"), person)
                .field(desk.say("movable.days"), days)
                .field(desk.say("form.from"), period)
                .open(desk.say("form.add"), () -> {
                    desk.edit(current -> Leave.toPlace(
                            current,
                            person.getValue(),
                            Typed.whole(desk.say("movable.days"), days.getText(), 1, Limits.RULE_DAYS),
                            period.period()));
                    desk.dialogs().tell(desk.say("movable.added"));
                });
    }
}
