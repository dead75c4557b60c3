package org.roulement.tasks.ui;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.IntSettings;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Act;
import org.roulement.tasks.Preferences;
import org.roulement.tasks.Project;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskContract;
import org.roulement.tasks.TaskEdits;

/** Each person's contract, likes and dislikes, and what they learn: as a table, and one person's as a form. */
final class PeopleForms {
    private PeopleForms() {}

    static void all(UiContext desk) {
        ItemTable<Person> table = new ItemTable<>(
                desk,
                "task-people",
                person -> one(desk, person),
                person -> desk.tryEdit(unit -> TaskEdits.edit(
                        unit,
                        book -> book.releasing(List.of(person.id()))
                                .withOwnTerms(person.id(), IntSettings.usual())
                                .withPreferences(person.id(), Preferences.NONE))));
        Function<Person, Preferences> of = person -> TaskBook.of(desk.unit()).preferencesOf(person.id());
        table.column(desk.say("form.name"), 180, Person::name);
        table.column(desk.say("contracts.contract"), 170, person -> contract(desk, person));
        table.column(
                desk.say("people.likes"),
                190,
                person -> String.join(", ", of.apply(person).likes()));
        table.column(
                desk.say("people.avoids"),
                190,
                person -> String.join(", ", of.apply(person).avoids()));
        table.column(
                desk.say("people.learns"),
                170,
                person -> String.join(", ", of.apply(person).learns().keySet()));
        table.show(desk.unit().ranksByTeam().stream()
                .map(desk.unit().people()::get)
                .toList());
        table.getSelectionModel().selectFirst();
        table.setPrefHeight(420);
        InvalidationListener refresh = changed -> table.refresh();
        desk.unitProperty().addListener(refresh);
        Form form = new Form(desk, desk.say("people.title"))
                .width(980)
                .focusing(table)
                .wide(table)
                .onClosed(() -> desk.unitProperty().removeListener(refresh));
        form.aside(
                "edit-person",
                desk.say("table.edit"),
                () -> Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                        .ifPresent(person -> one(desk, person)));
        form.inform();
    }

    private static String contract(UiContext desk, Person person) {
        TaskBook book = TaskBook.of(desk.unit());
        return Stream.concat(
                        book.contractOf(person.id()).map(TaskContract::name).stream(),
                        book.ownTerms().containsKey(person.id()) ? Stream.of(desk.say("limits.own")) : Stream.empty())
                .collect(joining(", "));
    }

    static void one(UiContext desk, Person person) {
        TaskBook book = TaskBook.of(desk.unit());
        Preferences own = book.preferencesOf(person.id());
        List<String> names = Stream.of(
                        book.projects().stream().map(Project::name),
                        book.acts().stream().map(Act::name),
                        book.tasks().stream()
                                .flatMap(task -> task.kind().acts().stream())
                                .sorted())
                .flatMap(each -> each)
                .distinct()
                .toList();
        ComboBox<Optional<TaskContract>> contract = Controls.optional(
                "contract",
                book.contracts(),
                book.contractOf(person.id()).orElse(null),
                desk.say("limits.ofUnit"),
                TaskContract::name);
        SeveralField likes = new SeveralField("likes", names, own.likes(), desk.say("people.nothing"));
        SeveralField avoids = new SeveralField("avoids", names, own.avoids(), desk.say("people.nothing"));
        List<String> skills = Stream.concat(
                        desk.unit().skills().stream()
                                .filter(skill -> !desk.unit().qualifies(person, skill, desk.today())),
                        own.learns().keySet().stream())
                .distinct()
                .toList();
        RowsField<Map.Entry<String, Integer>> learns = learns(desk, skills, own);
        Form form = new Form(desk, person.name()).width(620);
        if (!book.contracts().isEmpty()) {
            form.field(desk.say("contracts.contract"), contract);
        }
        form.field(desk.say("people.likes"), likes)
                .field(desk.say("people.avoids"), avoids)
                .note(desk.say("people.hint"));
        if (!skills.isEmpty()) {
            form.field(desk.say("people.learns"), learns).note(desk.say("people.learnsHint"));
        }
        form.aside("own-limits", desk.say("limits.openOwn"), () -> LimitsForms.ofPerson(desk, person));
        form.open(desk.say("form.apply"), () -> {
            Preferences typed = new Preferences(
                    likes.ticked(),
                    avoids.ticked(),
                    learns.values().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max)));
            desk.edit(unit -> TaskEdits.edit(
                    unit,
                    now -> now.withPreferences(person.id(), typed)
                            .signing(
                                    person.id(),
                                    contract.getValue().map(TaskContract::name).orElse(null))));
        });
    }

    private static RowsField<Map.Entry<String, Integer>> learns(UiContext desk, List<String> skills, Preferences own) {
        return new RowsField<>(
                desk,
                "lesson",
                List.of("people.skill", "people.weekly"),
                "people.addLesson",
                List.copyOf(own.learns().entrySet()),
                others -> Map.entry(skills.get(0), 2),
                lesson -> {
                    ComboBox<String> skill = Controls.choice("skill", skills, lesson.getKey(), each -> each);
                    TextField weekly = Typed.field("weekly", String.valueOf(lesson.getValue()));
                    return new RowsField.Row<>(
                            List.of(skill, weekly),
                            () -> Map.entry(
                                    skill.getValue(),
                                    Typed.whole(
                                            desk.say("people.weekly"), weekly.getText(), 1, Preferences.MOST_LESSONS)));
                });
    }
}
