package org.roulement.tasks;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Names;

/**
 * A unit's tasks, and all that goes with them.
 *
 * @param ownTerms where someone's contract differs from the unit's terms
 */
public record TaskBook(
        List<Task> tasks,
        List<Project> projects,
        List<Protocol> protocols,
        List<Meeting> meetings,
        IntSettings<TaskTerm> terms,
        Map<PersonId, IntSettings<TaskTerm>> ownTerms)
        implements FeatureData {
    public static final String FEATURE = "tasks";
    public static final TaskBook EMPTY =
            new TaskBook(List.of(), List.of(), List.of(), List.of(), IntSettings.usual(), Map.of());

    public TaskBook {
        tasks = List.copyOf(tasks);
        projects = List.copyOf(projects);
        protocols = List.copyOf(protocols);
        meetings = List.copyOf(meetings);
        Map<PersonId, IntSettings<TaskTerm>> sorted = new TreeMap<>(Comparator.comparing(PersonId::value));
        sorted.putAll(ownTerms);
        sorted.values().removeIf(own -> own.values().isEmpty());
        ownTerms = Collections.unmodifiableMap(sorted);
    }

    public IntSettings<TaskTerm> termsOf(PersonId person) {
        return terms.under(ownTerms.getOrDefault(person, IntSettings.usual()));
    }

    public Optional<Project> project(@Nullable String name) {
        return projects.stream().filter(project -> project.name().equals(name)).findFirst();
    }

    /** The tasks of some working days, earliest first. */
    public List<Task> tasksIn(DateRange days) {
        return tasks.stream()
                .filter(task -> days.contains(task.span().workingDay()))
                .sorted(Comparator.comparing(task -> task.span().start()))
                .toList();
    }

    /** As many unused ids as are asked for. */
    public Iterator<String> newIds() {
        Set<String> taken = tasks.stream().map(Task::id).collect(Collectors.toSet());
        return IntStream.iterate(tasks.size() + 1, number -> number + 1)
                .mapToObj(number -> "t" + number)
                .filter(id -> !taken.contains(id))
                .iterator();
    }

    public TaskBook withTasks(List<Task> value) {
        return new TaskBook(value, projects, protocols, meetings, terms, ownTerms);
    }

    public TaskBook withEachTask(UnaryOperator<Task> change) {
        return withTasks(tasks.stream().map(change).toList());
    }

    public TaskBook withProjects(List<Project> value) {
        return new TaskBook(tasks, value, protocols, meetings, terms, ownTerms);
    }

    public TaskBook withProtocols(List<Protocol> value) {
        return new TaskBook(tasks, projects, value, meetings, terms, ownTerms);
    }

    public TaskBook withMeetings(List<Meeting> value) {
        return new TaskBook(tasks, projects, protocols, value, terms, ownTerms);
    }

    /** Sets someone's own terms, or with nobody the unit's. */
    public TaskBook withTerms(@Nullable PersonId person, IntSettings<TaskTerm> value) {
        Map<PersonId, IntSettings<TaskTerm>> own = new HashMap<>(ownTerms);
        if (person != null) {
            own.put(person, value);
        }
        return new TaskBook(tasks, projects, protocols, meetings, person == null ? value : terms, own);
    }

    /** Their tasks go back to nobody. */
    @Override
    public TaskBook without(PersonId person) {
        return withEachTask(task -> person.equals(task.person()) ? task.givenTo(null, false) : task)
                .withMeetings(
                        Lists.without(meetings, meeting -> meeting.person().equals(person)))
                .withTerms(person, IntSettings.usual());
    }

    public static TaskBook of(Unit unit) {
        return unit.data(TaskBook.class, EMPTY);
    }

    @Override
    public String feature() {
        return FEATURE;
    }

    @Override
    public boolean isEmpty() {
        return equals(EMPTY);
    }

    @Override
    public boolean isInUse() {
        return !tasks.isEmpty();
    }

    @Override
    public void validate(Unit unit) {
        new TaskValidator(unit, new Names(unit)).validate();
    }

    @Override
    public Optional<OtherWork> work() {
        return Optional.of(new TaskHours(this));
    }

    /** Someone's tasks and meetings of a working day, in order; with nobody, the open tasks. */
    List<Message> agenda(@Nullable PersonId person, LocalDate date) {
        return Stream.concat(
                        tasksIn(DateRange.of(date)).stream()
                                .filter(task -> Objects.equals(task.person(), person))
                                .map(task -> Map.entry(task.span(), TaskWords.title(task))),
                        meetings.stream()
                                .filter(meeting -> meeting.person().equals(person)
                                        && meeting.span().workingDay().equals(date))
                                .map(meeting -> Map.entry(meeting.span(), meeting.name())))
                .sorted(Comparator.comparing(entry -> entry.getKey().start()))
                .map(entry -> Message.of("tasks.line", entry.getKey().time(), entry.getValue()))
                .toList();
    }
}
