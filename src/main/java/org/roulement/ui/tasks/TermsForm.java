package org.roulement.ui.tasks;

import static org.roulement.model.TaskTerm.DAILY_REST;
import static org.roulement.model.TaskTerm.GAP;
import static org.roulement.model.TaskTerm.LUNCH;
import static org.roulement.model.TaskTerm.LUNCH_AFTER;
import static org.roulement.model.TaskTerm.LUNCH_AT_MIDDAY;
import static org.roulement.model.TaskTerm.LUNCH_BEFORE;
import static org.roulement.model.TaskTerm.LUNCH_IN_PIECES;
import static org.roulement.model.TaskTerm.LUNCH_OVER;
import static org.roulement.model.TaskTerm.PRESENT;
import static org.roulement.model.TaskTerm.TARGET;
import static org.roulement.model.TaskTerm.WEEK;
import static org.roulement.model.TaskTerm.WEEKLY_REST;
import static org.roulement.model.TaskTerm.WORKED;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.model.Dials;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.TaskBook;
import org.roulement.model.TaskTerm;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.DialFields;
import org.roulement.ui.kit.Form;

/** The terms on which everyone, or one person, takes tasks. */
final class TermsForm {
    private TermsForm() {}

    static void open(Desk desk, @Nullable Person person) {
        TaskBook book = desk.unit().taskBook();
        PersonId id = person == null ? null : person.id();
        DialFields<TaskTerm> fields =
                new DialFields<>(desk.words(), "taskTerm", id == null ? book.terms() : book.termsOf(id));
        Consumer<Dials<TaskTerm>> store =
                terms -> desk.edit(unit -> unit.with(unit.taskBook().withTerms(id, terms)));
        GridPane hours = fields.of(List.of(TARGET, GAP, PRESENT, WORKED, WEEK, DAILY_REST, WEEKLY_REST));
        Form form = new Form(
                        desk,
                        person == null ? desk.say("tasks.unitTerms") : desk.say("tasks.termsTitle", person.name()))
                .width(760)
                .focusing(hours.getChildren().get(1))
                .wide(new HBox(
                        30,
                        hours,
                        fields.of(List.of(
                                LUNCH, LUNCH_OVER, LUNCH_BEFORE, LUNCH_AFTER, LUNCH_AT_MIDDAY, LUNCH_IN_PIECES))))
                .wide(Controls.hint(desk.say("tasks.termsHint")));
        if (id != null && book.ownTerms().containsKey(id)) {
            form.ending("unit-terms", desk.say("tasks.backToUnit"), () -> store.accept(Dials.usual()));
        }
        form.open(
                desk.say("form.apply"),
                () -> store.accept(
                        fields.over(id == null ? book.terms() : book.ownTerms().getOrDefault(id, Dials.usual()))));
    }
}
