package org.roulement.ui.leave;

import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.app.Leave;
import org.roulement.model.DateRange;
import org.roulement.model.Limits;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.PeriodFields;
import org.roulement.ui.kit.Typed;

/** Leave whose dates are left to Roulement. */
final class PlaceForm {
    private PlaceForm() {}

    static void open(Desk desk) {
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
