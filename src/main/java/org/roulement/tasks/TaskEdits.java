package org.roulement.tasks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private static Unit edit(Unit unit, UnaryOperator<TaskBook> change) {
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
            String skill = tasks.get(row).kind().skill();
            if (skill != null
                    && !known.contains(skill)
                    && period.contains(tasks.get(row).span().workingDay())) {
                throw BadInput.at("tasks[" + row + "].skill", "tasks.unknownSkill", skill);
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

    private static TaskBook withProject(TaskBook book, @Nullable String name) {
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

    /** Makes a protocol's tasks, as one series. */
    public static Unit stamp(Unit unit, Protocol protocol, LocalDate start, String label) {
        Iterator<String> ids = TaskBook.of(unit).newIds();
        Set<String> taken = TaskBook.of(unit).tasks().stream()
                .flatMap(task -> Stream.ofNullable(task.series()))
                .collect(Collectors.toSet());
        String name = label.isBlank() ? protocol.name() : label.strip();
        String series = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : name + " " + n)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        return put(
                unit,
                protocol.steps().stream()
                        .map(step -> new Task(
                                ids.next(),
                                step.kind(),
                                Span.on(start.plusDays(step.day() - 1L), step.time()),
                                protocol.project(),
                                series,
                                null,
                                false))
                        .toList());
    }

    /**
     * Moves a whole series. Its tasks keep their people, unpinned, so that a mend changes only those who cannot follow.
     */
    public static Unit moveSeries(Unit unit, String series, long days) {
        return days == 0
                ? unit
                : edit(
                        unit,
                        book -> book.withEachTask(task -> series.equals(task.series())
                                ? task.withSpan(task.span().plusDays(days)).givenTo(task.person(), false)
                                : task));
    }

    public static Unit putProtocol(Unit unit, @Nullable Protocol old, Protocol protocol) {
        return edit(
                unit,
                book -> withProject(book, protocol.project())
                        .withProtocols(
                                old == null
                                        ? Lists.plus(book.protocols(), protocol)
                                        : Lists.replacing(book.protocols(), old, protocol)));
    }

    /**
     * Replaces each project by the one at its place. New names follow into tasks and protocols, and a blank one removes
     * it.
     */
    public static Unit replaceProjects(Unit unit, List<Project> projects) {
        TaskBook book = TaskBook.of(unit);
        Function<@Nullable String, Optional<String>> renamed = name -> book.project(name)
                .map(old -> projects.get(book.projects().indexOf(old)).name())
                .filter(each -> !each.isBlank());
        return unit.with(book.withProjects(
                        Lists.without(projects, project -> project.name().isBlank()))
                .withEachTask(
                        task -> task.withProject(renamed.apply(task.project()).orElse(null)))
                .withProtocols(book.protocols().stream()
                        .map(protocol -> new Protocol(
                                protocol.name(),
                                renamed.apply(protocol.project()).orElse(null),
                                protocol.steps()))
                        .toList()));
    }
}
