package org.roulement.tasks;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;

/** The projects over some weeks, and the beds or rooms that they take, for the screen and for paper. */
public record ProjectChart(DateRange period, List<Line> lines) {
    private static final String INDENT = "   ";

    /** What a line is about. */
    public enum Sort {
        /** The tasks of a project, or of one of its series. */
        TASKS,
        BOOKING,
        ROOM
    }

    /** Some days of the period, by their index. It is {@code over} where a room lacks places. */
    public record Bar(int first, int last, String label, boolean over) {}

    /**
     * One row of the chart.
     *
     * @param key the series or the room; empty for a project
     * @param figure the hours of tasks, or the places taken at the most
     */
    public record Line(
            Sort sort,
            String head,
            String key,
            @Nullable Booking booking,
            Colour colour,
            boolean opensGroup,
            List<Bar> bars,
            String figure) {}

    public static ProjectChart of(Unit unit, DateRange period, Words words) {
        TaskBook book = TaskBook.of(unit);
        List<Task> tasks = book.tasksIn(period);
        List<Booking> bookings =
                Lists.without(book.bookings(), booking -> !booking.dates().overlaps(period));
        List<Line> lines = new ArrayList<>();
        book.rooms().forEach(room -> lines.add(ofRoom(book, period, room)));
        for (Optional<Project> project :
                Lists.plus(book.projects().stream().map(Optional::of).toList(), Optional.<Project>empty())) {
            String name = project.map(Project::name).orElse(null);
            Colour colour = project.map(each -> Colour.of(each.colour())).orElse(Colour.RULE);
            List<Task> own = Lists.without(tasks, task -> !Objects.equals(task.project(), name));
            List<Booking> taken = Lists.without(bookings, booking -> !Objects.equals(booking.project(), name));
            if (!own.isEmpty() || !taken.isEmpty()) {
                lines.add(ofTasks(unit, period, requireNonNullElse(name, words.say("projects.none")), "", own, colour));
            }
            Stream.concat(
                            Stream.of(""),
                            Stream.concat(
                                            own.stream().map(Task::series),
                                            taken.stream().map(Booking::series))
                                    .flatMap(Stream::ofNullable))
                    .distinct()
                    .forEach(series -> {
                        if (!series.isEmpty()) {
                            lines.add(ofTasks(
                                    unit,
                                    period,
                                    INDENT + series,
                                    series,
                                    Lists.without(own, task -> !series.equals(task.series())),
                                    colour));
                        }
                        taken.stream()
                                .filter(booking -> series.equals(requireNonNullElse(booking.series(), "")))
                                .forEach(booking -> lines.add(ofBooking(period, booking, colour)));
                    });
        }
        return new ProjectChart(period, lines);
    }

    private static Line ofTasks(
            Unit unit, DateRange period, String head, String series, List<Task> tasks, Colour colour) {
        int[] counts = new int[period.length()];
        tasks.forEach(task -> counts[period.indexOf(task.span().workingDay())] = 1);
        Duration time = Duration.ofMinutes(tasks.stream()
                .mapToInt(task -> task.span().minutesIn(unit.zone()))
                .sum());
        return new Line(
                Sort.TASKS,
                head,
                series,
                null,
                colour,
                series.isEmpty(),
                runs(counts, count -> "", Integer.MAX_VALUE),
                tasks.isEmpty() ? "" : Durations.clock(time));
    }

    private static Line ofBooking(DateRange period, Booking booking, Colour colour) {
        DateRange dates = booking.dates();
        Bar bar = new Bar(
                Math.max(0, period.indexOf(dates.first())),
                Math.min(period.length() - 1, period.indexOf(dates.last())),
                String.valueOf(booking.places()),
                false);
        return new Line(
                Sort.BOOKING,
                INDENT + INDENT + booking.room(),
                booking.room(),
                booking,
                colour,
                false,
                List.of(bar),
                String.valueOf(booking.places()));
    }

    private static Line ofRoom(TaskBook book, DateRange period, Room room) {
        int[] taken = book.taken(room, period);
        return new Line(
                Sort.ROOM,
                room.name(),
                room.name(),
                null,
                Colour.RULE,
                false,
                runs(taken, String::valueOf, room.places()),
                Arrays.stream(taken).max().orElse(0) + " / " + room.places());
    }

    private static List<Bar> runs(int[] counts, IntFunction<String> label, int most) {
        return Streak.in(counts).stream()
                .map(streak ->
                        new Bar(streak.first(), streak.last(), label.apply(streak.count()), streak.count() > most))
                .toList();
    }
}
