package org.roulement.tasks;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Limits;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.Names;

/**
 * Checks a unit's task book. A skill that nobody holds any longer is no fault here: its tasks then say why they have no
 * one.
 */
public final class TaskValidator {
    private final TaskBook book;
    private final Names names;

    public TaskValidator(Unit unit, Names names) {
        book = TaskBook.of(unit);
        this.names = names;
    }

    public void validate() {
        Checks.each("projects", book.projects(), (place, project) -> {
            Checks.notBlank(place + ".name", project.name());
            Checks.require(
                    project.colour().matches("#\\p{XDigit}{6}"),
                    place + ".colour",
                    "input.notColour",
                    project.colour());
        });
        Checks.distinct("projects", book.projects(), Project::name);
        Checks.each("tasks", book.tasks(), this::task);
        Checks.distinct("tasks", book.tasks(), Task::id);
        Checks.each("protocols", book.protocols(), this::protocol);
        Checks.distinct("protocols", book.protocols(), Protocol::name);
        Checks.each("meetings", book.meetings(), (place, meeting) -> {
            Checks.notBlank(place + ".name", meeting.name());
            names.person(place + ".person", meeting.person());
        });
        Checks.settings("taskTerms", book.terms());
        book.ownTerms().forEach((person, terms) -> {
            names.person("ownTaskTerms", person);
            Checks.settings("ownTaskTerms." + person, terms);
        });
    }

    private void task(String place, Task task) {
        Checks.notBlank(place + ".id", task.id());
        Checks.notBlank(place + ".name", task.name());
        Limits.checked(task.span().start().toLocalDate());
        project(place, task.project());
        if (task.person() != null) {
            names.person(place + ".person", task.person());
        }
    }

    private void protocol(String place, Protocol protocol) {
        Checks.notBlank(place + ".name", protocol.name());
        project(place, protocol.project());
        Checks.each(place + ".steps", protocol.steps(), (at, step) -> {
            Checks.notBlank(at + ".name", step.kind().name());
            Checks.between(at + ".day", step.day(), 1, Limits.PERIOD_DAYS);
        });
    }

    private void project(String place, @Nullable String name) {
        if (name != null) {
            Checks.require(book.project(name).isPresent(), place + ".project", "input.unknownProject", name);
        }
    }
}
