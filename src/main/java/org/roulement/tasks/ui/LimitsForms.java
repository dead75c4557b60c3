package org.roulement.tasks.ui;

import static org.roulement.tasks.TaskTerm.DAILY_REST;
import static org.roulement.tasks.TaskTerm.EVEN_WEEKS;
import static org.roulement.tasks.TaskTerm.GAP;
import static org.roulement.tasks.TaskTerm.LATE;
import static org.roulement.tasks.TaskTerm.LUNCH;
import static org.roulement.tasks.TaskTerm.LUNCH_AFTER;
import static org.roulement.tasks.TaskTerm.LUNCH_AT_MIDDAY;
import static org.roulement.tasks.TaskTerm.LUNCH_BEFORE;
import static org.roulement.tasks.TaskTerm.LUNCH_IN_PIECES;
import static org.roulement.tasks.TaskTerm.LUNCH_OVER;
import static org.roulement.tasks.TaskTerm.MOST_DAYS;
import static org.roulement.tasks.TaskTerm.PRESENT;
import static org.roulement.tasks.TaskTerm.SHORTEST_DAY;
import static org.roulement.tasks.TaskTerm.TARGET;
import static org.roulement.tasks.TaskTerm.WEEK;
import static org.roulement.tasks.TaskTerm.WEEKLY_REST;
import static org.roulement.tasks.TaskTerm.WORKED;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskContract;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskTerm;

/** The limits within which tasks are given: the unit's, those of a named contract, and one person's own. */
final class LimitsForms {
    private static final List<TaskTerm> HOURS =
            List.of(TARGET, MOST_DAYS, SHORTEST_DAY, PRESENT, WORKED, WEEK, DAILY_REST, WEEKLY_REST, GAP);
    private static final List<TaskTerm> MEALS =
            List.of(LUNCH, LUNCH_OVER, LUNCH_BEFORE, LUNCH_AFTER, LUNCH_AT_MIDDAY, LUNCH_IN_PIECES);

    private LimitsForms() {}

    static void ofUnit(UiContext desk) {
        IntSettings<TaskTerm> terms = TaskBook.of(desk.unit()).terms();
        Form form = new Form(desk, desk.say("limits.ofUnit"));
        SettingFields<TaskTerm> fields = add(desk, form, terms, List.of(LATE, EVEN_WEEKS));
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> TaskEdits.edit(unit, book -> book.withTerms(fields.over(terms)))));
    }

    static void ofPerson(UiContext desk, Person person) {
        TaskBook book = TaskBook.of(desk.unit());
        IntSettings<TaskTerm> own = book.ownTerms().getOrDefault(person.id(), IntSettings.usual());
        Consumer<IntSettings<TaskTerm>> store =
                terms -> desk.edit(unit -> TaskEdits.edit(unit, now -> now.withOwnTerms(person.id(), terms)));
        Form form = new Form(desk, desk.say("limits.ofPerson", person.name()));
        SettingFields<TaskTerm> fields = add(desk, form, book.termsOf(person.id()), List.of());
        if (!own.values().isEmpty()) {
            form.ending("shared-limits", desk.say("limits.backToShared"), () -> store.accept(IntSettings.usual()));
        }
        form.open(desk.say("form.apply"), () -> store.accept(fields.over(own)));
    }

    static void ofContract(UiContext desk, @Nullable TaskContract old) {
        TaskContract shown = old == null ? new TaskContract("", IntSettings.usual(), List.of()) : old;
        TextField name = RowsField.name("name", shown.name());
        name.setPromptText(desk.say("contracts.prompt"));
        Ticks<PersonId> people = new Ticks<>(
                        "people", TaskForm.ids(desk.unit()), shown.people()::contains, desk.unit()::nameOf)
                .inColumns(180);
        Form form = new Form(desk, desk.say("contracts.contract"))
                .field(desk.say("form.name"), name)
                .wide(people);
        SettingFields<TaskTerm> fields =
                add(desk, form, TaskBook.of(desk.unit()).terms().under(shown.terms()), List.of());
        form.focusing(name);
        if (old != null) {
            form.ending(
                    "remove",
                    desk.say("tasks.remove"),
                    () -> desk.edit(unit -> TaskEdits.edit(
                            unit, book -> book.withContracts(Lists.without(book.contracts(), old::equals)))));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> TaskEdits.putContract(
                        unit,
                        old,
                        new TaskContract(RowsField.name(desk, name), fields.over(shown.terms()), people.ticked()))));
    }

    /** A limit that the unit's law lays down is named, and has no field unless it was set. */
    private static SettingFields<TaskTerm> add(
            UiContext desk, Form form, IntSettings<TaskTerm> shown, List<TaskTerm> more) {
        SettingFields<TaskTerm> fields = new SettingFields<>(desk.words(), "taskTerm", shown);
        GridPane hours = fields.of(Lists.without(
                HOURS,
                term -> term.inLaw(desk.unit()).isPresent() && !shown.values().containsKey(term)));
        List<String> articles = HOURS.stream()
                .flatMap(term -> term.inLaw(desk.unit()).stream())
                .map(article -> desk.say("law." + article.id()))
                .toList();
        form.width(880)
                .focusing(hours.getChildren().get(1))
                .wide(new HBox(
                        30,
                        hours,
                        fields.of(Stream.concat(MEALS.stream(), more.stream()).toList())))
                .wide(Controls.hint(desk.say("limits.hint") + " "
                        + (articles.isEmpty() ? desk.say("limits.noLaw") : desk.say("limits.law", articles))));
        return fields;
    }
}
