package org.roulement.tasks;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.check.FeatureAlerts;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Names;
import org.roulement.tasks.check.TaskCheck;

/**
 * A unit's tasks, and all that goes with them.
 *
 * @param ownTerms where someone's limits differ from those of their contract, or of the unit
 */
@RecordBuilder
public record TaskBook(
        List<Task> tasks,
        List<Project> projects,
        List<Protocol> protocols,
        List<Meeting> meetings,
        List<Act> acts,
        List<Room> rooms,
        List<Booking> bookings,
        IntSettings<TaskTerm> terms,
        List<TaskContract> contracts,
        Map<PersonId, IntSettings<TaskTerm>> ownTerms,
        Map<PersonId, Preferences> preferences)
        implements FeatureData, FeatureAlerts, TaskBookBuilder.With {
    public static final String FEATURE = "tasks";
    public static final TaskBook EMPTY = new TaskBook(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            IntSettings.usual(),
            List.of(),
            Map.of(),
            Map.of());

    public TaskBook {
        tasks = List.copyOf(tasks);
        projects = List.copyOf(projects);
        protocols = List.copyOf(protocols);
        meetings = List.copyOf(meetings);
        acts = List.copyOf(acts);
        rooms = List.copyOf(rooms);
        bookings = List.copyOf(bookings);
        contracts = List.copyOf(contracts);
        ownTerms = sorted(ownTerms, IntSettings.usual());
        preferences = sorted(preferences, Preferences.NONE);
    }

    private static <T> Map<PersonId, T> sorted(Map<PersonId, T> values, T usual) {
        Map<PersonId, T> sorted = new TreeMap<>(Comparator.comparing(PersonId::value));
        sorted.putAll(values);
        sorted.values().removeIf(usual::equals);
        return Collections.unmodifiableMap(sorted);
    }

    private static <T> Map<PersonId, T> put(Map<PersonId, T> values, PersonId person, T value) {
        Map<PersonId, T> all = new HashMap<>(values);
        all.put(person, value);
        return all;
    }

    public Optional<TaskContract> contractOf(PersonId person) {
        return contracts.stream()
                .filter(contract -> contract.people().contains(person))
                .findFirst();
    }

    /** What someone's terms would be with none of their own. */
    public IntSettings<TaskTerm> sharedTermsOf(PersonId person) {
        return contractOf(person).map(contract -> terms.under(contract.terms())).orElse(terms);
    }

    public IntSettings<TaskTerm> termsOf(PersonId person) {
        return sharedTermsOf(person).under(ownTerms.getOrDefault(person, IntSettings.usual()));
    }

    public Preferences preferencesOf(PersonId person) {
        return preferences.getOrDefault(person, Preferences.NONE);
    }

    public Optional<Project> project(@Nullable String name) {
        return projects.stream().filter(project -> project.name().equals(name)).findFirst();
    }

    public Optional<Act> act(String name) {
        return acts.stream().filter(act -> act.name().equals(name)).findFirst();
    }

    /** Throws {@link BadInput} for a name that the catalogue lacks. */
    public Act knownAct(String name) {
        return act(name).orElseThrow(() -> new BadInput(Message.of("acts.unknown", name)));
    }

    /** A protocol's own tasks, and those that its grid of acts makes. */
    public List<Protocol.Step> stepsOf(Protocol protocol) {
        return Stream.concat(protocol.steps().stream(), protocol.grid().steps(this::knownAct).stream())
                .toList();
    }

    /** The tasks of some working days, earliest first. */
    public List<Task> tasksIn(DateRange days) {
        return tasks.stream()
                .filter(task -> days.contains(task.span().workingDay()))
                .sorted(Comparator.comparing(task -> task.span().start()))
                .toList();
    }

    /** How many places of a room are taken on each of some days. */
    public int[] taken(Room room, DateRange days) {
        int[] taken = new int[days.length()];
        bookings.stream()
                .filter(booking -> booking.room().equals(room.name()))
                .forEach(booking ->
                        booking.dates().datesIn(days).forEach(date -> taken[days.indexOf(date)] += booking.places()));
        return taken;
    }

    /** As many unused ids as are asked for. */
    public Iterator<String> newIds() {
        Set<String> taken = tasks.stream().map(Task::id).collect(Collectors.toSet());
        return IntStream.iterate(tasks.size() + 1, number -> number + 1)
                .mapToObj(number -> "t" + number)
                .filter(id -> !taken.contains(id))
                .iterator();
    }

    public TaskBook withEachTask(UnaryOperator<Task> change) {
        return withTasks(tasks.stream().map(change).toList());
    }

    public TaskBook withOwnTerms(PersonId person, IntSettings<TaskTerm> value) {
        return withOwnTerms(put(ownTerms, person, value));
    }

    public TaskBook withPreferences(PersonId person, Preferences value) {
        return withPreferences(put(preferences, person, value));
    }

    /** With these people under no contract. */
    public TaskBook releasing(Collection<PersonId> people) {
        return withContracts(
                contracts.stream().map(contract -> contract.without(people)).toList());
    }

    /** With someone under the contract of this name, or under none. */
    public TaskBook signing(PersonId person, @Nullable String name) {
        return withContracts(contracts.stream()
                .map(each -> !each.name().equals(name)
                        ? each.without(List.of(person))
                        : each.people().contains(person)
                                ? each
                                : new TaskContract(each.name(), each.terms(), Lists.plus(each.people(), person)))
                .toList());
    }

    /** Their tasks go back to nobody. */
    @Override
    public TaskBook without(PersonId person) {
        return withEachTask(task -> person.equals(task.person()) ? task.givenTo(null, false) : task)
                .withEachTask(task -> person.equals(task.learner()) ? task.withLearner(null) : task)
                .withMeetings(
                        Lists.without(meetings, meeting -> meeting.person().equals(person)))
                .releasing(List.of(person))
                .withOwnTerms(person, IntSettings.usual())
                .withPreferences(person, Preferences.NONE);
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
    public boolean fitsFirstFormat() {
        return Stream.of(acts, rooms, bookings, contracts, preferences.keySet()).allMatch(Collection::isEmpty)
                && tasks.stream()
                        .allMatch(task ->
                                task.learner() == null && task.kind().skills().size() < 2)
                && protocols.stream()
                        .allMatch(protocol -> protocol.grid().equals(ActGrid.NONE)
                                && protocol.steps().stream()
                                        .allMatch(step -> step.kind().skills().size() < 2))
                && Stream.concat(Stream.of(terms), ownTerms.values().stream())
                        .flatMap(each -> each.values().keySet().stream())
                        .allMatch(TaskTerm::isInFirstFormat);
    }

    @Override
    public void validate(Unit unit) {
        new TaskValidator(unit, new Names(unit)).validate();
    }

    @Override
    public Optional<OtherWork> work() {
        return Optional.of(new TaskHours(this));
    }

    @Override
    public List<Finding> alerts(Unit unit, DateRange period) {
        return TaskCheck.alerts(unit, period);
    }
}
