package org.roulement.tasks.ui;

import static org.roulement.tasks.TaskTerm.DAILY_REST;
import static org.roulement.tasks.TaskTerm.GAP;
import static org.roulement.tasks.TaskTerm.LUNCH;
import static org.roulement.tasks.TaskTerm.LUNCH_AFTER;
import static org.roulement.tasks.TaskTerm.LUNCH_AT_MIDDAY;
import static org.roulement.tasks.TaskTerm.LUNCH_BEFORE;
import static org.roulement.tasks.TaskTerm.LUNCH_IN_PIECES;
import static org.roulement.tasks.TaskTerm.LUNCH_OVER;
import static org.roulement.tasks.TaskTerm.PRESENT;
import static org.roulement.tasks.TaskTerm.TARGET;
import static org.roulement.tasks.TaskTerm.WEEK;
import static org.roulement.tasks.TaskTerm.WEEKLY_REST;
import static org.roulement.tasks.TaskTerm.WORKED;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/** The terms on which everyone, or one person, takes tasks. */
final class TermsForm {
    private TermsForm() {}

    static void open(UiContext desk, @Nullable Person person) {
        TaskBook book = TaskBook.of(desk.unit());
        PersonId id = person == null ? null : person.id();
        SettingFields<TaskTerm> fields =
                new SettingFields<>(desk.words(), "taskTerm", id == null ? book.terms() : book.termsOf(id));
        Consumer<IntSettings<TaskTerm>> store =
                terms -> desk.edit(unit -> unit.with(TaskBook.of(unit).withTerms(id, terms)));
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
            form.ending("unit-terms", desk.say("tasks.backToUnit"), () -> store.accept(IntSettings.usual()));
        }
        form.open(
                desk.say("form.apply"),
                () -> store.accept(fields.over(
                        id == null ? book.terms() : book.ownTerms().getOrDefault(id, IntSettings.usual()))));
    }
}
