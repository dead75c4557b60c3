package org.roulement.cycles.ui;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;

/** Who follows a cycle, and for a new one, from when. */
final class MemberFields {
    private final UiContext desk;
    private final Ticks<Person> members;
    private final DateField from;

    MemberFields(UiContext desk, Predicate<Person> ticked) {
        this.desk = desk;
        members = new Ticks<>("members", desk.unit().people(), ticked, Person::name).inColumns(160);
        from = new DateField(desk.words(), "cycle-from", desk.say("apply.from"), null);
    }

    /** The date is asked only when someone has an earlier cycle to keep. */
    Form addTo(Form form, boolean isNew) {
        if (!desk.unit().people().isEmpty()) {
            form.field(desk.say("cycles.members"), members.withAllOrNone(desk));
        }
        return isNew && desk.unit().people().stream().anyMatch(person -> person.seat() != null)
                ? form.field(desk.say("apply.from"), from).note(desk.say("cycles.fromNote"))
                : form;
    }

    void onChange(Runnable action) {
        members.onChange(action);
    }

    List<PersonId> ids() {
        return members.ticked().stream().map(Person::id).toList();
    }

    @Nullable
    LocalDate from() {
        return from.dateOrNull();
    }
}
