package org.roulement.tasks;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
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

/** Changes to what tasks are made from and belong to: protocols and their series, projects, acts and rooms. */
public final class ProjectEdits {
    private ProjectEdits() {}

    /** An item of a list as a form leaves it, and the name that it had, if it is not new. */
    public record Renamed<T>(@Nullable String was, T item) {}

    /** Makes a protocol's tasks and bookings, as one series. */
    public static Unit stamp(Unit unit, Protocol protocol, LocalDate start, String label) {
        TaskBook book = TaskBook.of(unit);
        Iterator<String> ids = book.newIds();
        Set<String> taken = Stream.concat(
                        book.tasks().stream().flatMap(task -> Stream.ofNullable(task.series())),
                        book.bookings().stream().flatMap(booking -> Stream.ofNullable(booking.series())))
                .collect(Collectors.toSet());
        String name = label.isBlank() ? protocol.name() : label.strip();
        String series = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? name : name + " " + n)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        IntFunction<LocalDate> date = day -> start.plusDays(day - 1L);
        Stream<Booking> bookings = protocol.stays().stream()
                .map(stay -> new Booking(
                        stay.room(),
                        stay.places(),
                        new DateRange(date.apply(stay.firstDay()), date.apply(stay.lastDay())),
                        protocol.project(),
                        series));
        return TaskEdits.put(
                unit.with(book.withBookings(
                        Stream.concat(book.bookings().stream(), bookings).toList())),
                book.stepsOf(protocol).stream()
                        .map(step -> new Task(
                                ids.next(),
                                step.kind(),
                                Span.on(date.apply(step.day()), step.time()),
                                protocol.project(),
                                series,
                                null,
                                false,
                                null))
                        .toList());
    }

    /**
     * Moves a whole series. Its tasks keep their people, unpinned, so that a repair changes only those who cannot
     * follow.
     */
    public static Unit moveSeries(Unit unit, String series, long days) {
        return days == 0
                ? unit
                : TaskEdits.edit(
                        unit,
                        book -> book.withEachTask(task -> series.equals(task.series())
                                        ? task.withSpan(task.span().plusDays(days))
                                                .givenTo(task.person(), false)
                                        : task)
                                .withBookings(book.bookings().stream()
                                        .map(booking ->
                                                series.equals(booking.series()) ? booking.plusDays(days) : booking)
                                        .toList()));
    }

    public static Unit removeSeries(Unit unit, String series) {
        return TaskEdits.edit(
                TaskEdits.remove(unit, task -> series.equals(task.series())),
                book -> book.withBookings(Lists.without(book.bookings(), booking -> series.equals(booking.series()))));
    }

    public static Unit putProtocol(Unit unit, @Nullable Protocol old, Protocol protocol) {
        return TaskEdits.edit(
                unit,
                book -> TaskEdits.withProject(book, protocol.project())
                        .withProtocols(put(book.protocols(), old, protocol)));
    }

    public static Unit putBooking(Unit unit, @Nullable Booking old, Booking booking) {
        return TaskEdits.edit(
                unit,
                book -> TaskEdits.withProject(book, booking.project())
                        .withBookings(put(book.bookings(), old, booking)));
    }

    private static <T> List<T> put(List<T> list, @Nullable T old, T item) {
        return Lists.with(list, old == null || !list.contains(old) ? list.size() : list.indexOf(old), item);
    }

    /** New names follow everywhere. The tasks of a project that is left out stay, with no project. */
    public static Unit replaceProjects(Unit unit, List<Renamed<Project>> projects) {
        TaskBook book = TaskBook.of(unit);
        Map<String, String> names = names(projects, Project::name);
        return unit.with(following(book, names)
                .withProjects(items(projects))
                .withEachTask(task -> task.withProject(names.get(task.project())))
                .withProtocols(book.protocols().stream()
                        .map(protocol -> protocol.withProject(names.get(protocol.project())))
                        .toList())
                .withBookings(book.bookings().stream()
                        .map(booking -> new Booking(
                                booking.room(),
                                booking.places(),
                                booking.dates(),
                                names.get(booking.project()),
                                booking.series()))
                        .toList()));
    }

    /** New names follow into protocols. Tasks that were already made stay as they are. */
    public static Unit replaceActs(Unit unit, List<Renamed<Act>> acts) {
        TaskBook book = TaskBook.of(unit);
        Map<String, String> names = names(acts, Act::name);
        return unit.with(following(book, names)
                .withActs(items(acts))
                .withProtocols(book.protocols().stream()
                        .map(protocol -> protocol.withGrid(protocol.grid()
                                .withRows(protocol.grid().rows().stream()
                                        .map(row -> new ActGrid.Row(
                                                row.day(), row.start(), kept(names, row.act(), protocol), row.groups()))
                                        .toList())))
                        .toList()));
    }

    /** New names follow everywhere. The bookings of a room that is left out go with it. */
    public static Unit replaceRooms(Unit unit, List<Renamed<Room>> rooms) {
        TaskBook book = TaskBook.of(unit);
        Map<String, String> names = names(rooms, Room::name);
        return unit.with(book.withRooms(items(rooms))
                .withProtocols(book.protocols().stream()
                        .map(protocol -> protocol.withStays(protocol.stays().stream()
                                .map(stay -> new Protocol.Stay(
                                        kept(names, stay.room(), protocol),
                                        stay.places(),
                                        stay.firstDay(),
                                        stay.lastDay()))
                                .toList()))
                        .toList())
                .withBookings(book.bookings().stream()
                        .flatMap(booking -> Stream.ofNullable(names.get(booking.room()))
                                .map(room -> new Booking(
                                        room, booking.places(), booking.dates(), booking.project(), booking.series())))
                        .toList()));
    }

    private static String kept(Map<String, String> names, String name, Protocol user) {
        return Optional.ofNullable(names.get(name))
                .orElseThrow(() -> new BadInput(Message.of("tasks.usedByProtocol", name, user.name())));
    }

    private static TaskBook following(TaskBook book, Map<String, String> names) {
        Map<PersonId, Preferences> renamed = new HashMap<>(book.preferences());
        renamed.replaceAll((person, own) -> own.renaming(name -> names.getOrDefault(name, name)));
        return book.withPreferences(renamed);
    }

    /** Each new name by the old one. It can be asked for null. */
    private static <T> Map<String, String> names(List<Renamed<T>> list, Function<T, String> name) {
        Map<String, String> names = new HashMap<>();
        list.forEach(each -> Optional.ofNullable(each.was()).ifPresent(was -> names.put(was, name.apply(each.item()))));
        return names;
    }

    private static <T> List<T> items(List<Renamed<T>> list) {
        return list.stream().map(Renamed::item).toList();
    }
}
