package org.roulement.tasks;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;

/** Changes to a unit's tasks. */
public final class TaskEdits {
    private TaskEdits() {}

    public static Unit edit(Unit unit, UnaryOperator<TaskBook> change) {
        return unit.with(change.apply(TaskBook.of(unit)));
    }

    /** The unit's name for a skill, whatever its case. One that the unit does not know is refused. */
    public static String knownSkill(Unit unit, String skill) {
        return unit.skills().stream()
                .filter(known -> known.equalsIgnoreCase(skill))
                .min(Comparator.comparing(known -> !known.equals(skill)))
                .orElseThrow(() -> new BadInput(Message.of("tasks.unknownSkill", skill)));
    }

    /** Refuses the first task of a period that needs a skill which the unit does not know. */
    public static Unit requireKnownSkills(Unit unit, DateRange period) {
        Set<String> known = Set.copyOf(unit.skills());
        List<Task> tasks = TaskBook.of(unit).tasks();
        for (int row = 0; row < tasks.size(); row++) {
            List<String> skills = tasks.get(row).kind().skills();
            List<String> unknown = Lists.without(skills, known::contains);
            if (!unknown.isEmpty() && period.contains(tasks.get(row).span().workingDay())) {
                throw BadInput.at(
                        "tasks[" + row + (skills.size() == 1 ? "].skill" : "].skills"),
                        "tasks.unknownSkill",
                        unknown.get(0));
            }
        }
        return unit;
    }

    /** Adds tasks, or replaces those of the same ids. A project that they name is made if need be. */
    public static Unit put(Unit unit, List<Task> tasks) {
        Map<String, Task> all = new LinkedHashMap<>();
        Stream.concat(TaskBook.of(unit).tasks().stream(), tasks.stream()).forEach(task -> all.put(task.id(), task));
        TaskBook book = TaskBook.of(unit).withTasks(List.copyOf(all.values()));
        for (Task task : tasks) {
            book = withProject(book, task.project());
        }
        return unit.with(book);
    }

    static TaskBook withProject(TaskBook book, @Nullable String name) {
        return name == null || book.project(name).isPresent()
                ? book
                : book.withProjects(Lists.plus(
                        book.projects(),
                        new Project(
                                name, CodeColours.nth(book.projects().size()).hex())));
    }

    public static Unit remove(Unit unit, Predicate<Task> which) {
        return edit(unit, book -> book.withTasks(Lists.without(book.tasks(), which)));
    }

    /** Giving a task by hand pins it. */
    public static Unit give(Unit unit, Task task, @Nullable PersonId person) {
        return edit(
                unit,
                book -> book.withEachTask(each -> each.id().equals(task.id()) ? each.givenTo(person, true) : each));
    }

    public static Unit pin(Unit unit, Predicate<Task> which, boolean pinned) {
        return edit(
                unit, book -> book.withEachTask(task -> which.test(task) ? task.givenTo(task.person(), pinned) : task));
    }

    /** It stays with its person, pinned, so that a repair moves what it now holds up. */
    public static Unit delay(Unit unit, Task task, int minutes) {
        Span span = new Span(task.span().start(), task.span().end().plusMinutes(minutes));
        return put(unit, List.of(task.withSpan(span).givenTo(task.person(), true)));
    }

    /** Adds a contract or replaces one. Its people leave any other. */
    public static Unit putContract(Unit unit, @Nullable TaskContract old, TaskContract contract) {
        return edit(
                unit,
                book -> book.releasing(contract.people())
                        .with(changed -> changed.contracts(Lists.with(
                                changed.contracts(),
                                old == null
                                        ? book.contracts().size()
                                        : book.contracts().indexOf(old),
                                contract))));
    }
}
