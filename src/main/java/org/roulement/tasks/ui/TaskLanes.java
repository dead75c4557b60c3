package org.roulement.tasks.ui;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.OpenHours;
import org.roulement.tasks.check.TaskReport;

/** A week's tasks as a timeline: the unassigned ones in as many lanes as they take, then a lane for each person. */
final class TaskLanes {
    /** Starts the id of a meeting's block, to tell it from a task's. */
    private static final String MEETING = "\0";

    private static final int MOST_OPEN_LANES = 4;

    final Unit unit;
    final DateRange week;
    final TaskReport report;
    private final Words words;
    private final Set<String> changed;
    private final Planning planning;
    private final List<Integer> ranks;
    private final List<Task> tasks;
    private final List<List<Task>> open = new ArrayList<>();

    TaskLanes(Words words, Unit unit, DateRange week, TaskReport report, Set<String> changed) {
        this.words = words;
        this.unit = unit;
        this.week = week;
        this.report = report;
        this.changed = changed;
        planning = Planning.of(unit, week.widened(1));
        ranks = unit.ranksByTeam();
        tasks = TaskBook.of(unit).tasksIn(week);
        open.add(new ArrayList<>());
        report.open().stream().map(TaskReport.Open::task).forEach(this::stack);
    }

    private void stack(Task task) {
        ToIntFunction<List<Task>> end = lane ->
                lane.stream().mapToInt(each -> minute(each.span().end())).max().orElse(0);
        IntPredicate fits =
                lane -> end.applyAsInt(open.get(lane)) <= minute(task.span().start());
        if (IntStream.range(0, open.size()).noneMatch(fits) && open.size() < MOST_OPEN_LANES) {
            open.add(new ArrayList<>());
        }
        IntStream.range(0, open.size())
                .filter(fits)
                .mapToObj(open::get)
                .findFirst()
                .orElse(Collections.min(open, Comparator.comparingInt(end)))
                .add(task);
    }

    int minute(LocalDateTime time) {
        return (int) Duration.between(week.first().atTime(Span.DAY_START), time).toMinutes();
    }

    LocalDateTime time(int minute) {
        return week.first().atTime(Span.DAY_START).plusMinutes(minute);
    }

    /** Nobody for a lane of unassigned tasks. */
    Optional<Person> person(int lane) {
        return lane < open.size() ? Optional.empty() : Optional.of(unit.people().get(ranks.get(lane - open.size())));
    }

    int laneOf(PersonId person) {
        return open.size() + ranks.indexOf(unit.ranks().getOrDefault(person, 0));
    }

    int laneOfOpen(Task task) {
        return IntStream.range(0, open.size())
                .filter(lane -> open.get(lane).contains(task))
                .findFirst()
                .orElse(0);
    }

    Optional<Task> task(String id) {
        return tasks.stream().filter(task -> task.id().equals(id)).findFirst();
    }

    Optional<Meeting> meeting(String id) {
        return TaskBook.of(unit).meetings().stream()
                .filter(meeting -> id(meeting).equals(id))
                .findFirst();
    }

    private static String id(Meeting meeting) {
        return MEETING + meeting;
    }

    /** How many tasks run at once, at the most, in each quarter-hour of a working day. */
    List<Integer> load(int day) {
        int[] running = new int[DAY];
        tasks.forEach(task -> IntStream.range(
                        Math.max(0, minute(task.span().start()) - day * DAY),
                        Math.min(DAY, minute(task.span().end()) - day * DAY))
                .forEach(minute -> running[minute]++));
        return IntStream.range(0, DAY / 15)
                .mapToObj(slot ->
                        Arrays.stream(running, 15 * slot, 15 * slot + 15).max().orElseThrow())
                .toList();
    }

    /** Of the whole week with -1. A day shows the hours that have something in them. */
    Lanes of(int day) {
        Predicate<Span> shown = span ->
                day < 0 ? week.contains(span.workingDay()) : span.workingDay().equals(week.date(day));
        List<Lanes.Lane> lanes = new ArrayList<>();
        open.forEach(lane -> lanes.add(new Lanes.Lane(
                lanes.isEmpty() ? words.say("tasks.unassigned") : "",
                List.of(),
                blocks(lane.stream(), shown).toList(),
                "",
                -1)));
        ranks.forEach(rank -> lanes.add(lane(rank, shown)));
        int last = lanes.stream()
                .flatMap(lane -> lane.blocks().stream())
                .mapToInt(Lanes.Block::end)
                .max()
                .orElse(0);
        return new Lanes(
                week.dates().stream()
                        .map(date -> words.capitalised(words.dates().brief(date)))
                        .toList(),
                Math.max(0, day) * DAY,
                Math.max(day < 0 ? 7 * DAY : day * DAY + 14 * 60, (last + 59) / 60 * 60),
                words.say("tasks.loadHead"),
                lanes);
    }

    private Stream<Lanes.Block> blocks(Stream<Task> own, Predicate<Span> shown) {
        return own.filter(task -> shown.test(task.span()))
                .map(task -> new Lanes.Block(
                        task.id(),
                        minute(task.span().start()),
                        minute(task.span().end()),
                        task.name(),
                        TaskBook.of(unit)
                                .project(task.project())
                                .map(project -> Colour.of(project.colour()))
                                .orElse(Colour.RULE),
                        task.pinned(),
                        changed.contains(task.id())));
    }

    private Lanes.Lane lane(int rank, Predicate<Span> shown) {
        Person person = unit.people().get(rank);
        TaskReport.Load load = report.loads().get(rank);
        Stream<Lanes.Wash> alerts = report.findings().stream()
                .filter(finding -> finding.people().contains(person.id()))
                .map(finding -> ((Spot.OnDates) finding.spot()).dates())
                .map(dates -> new Lanes.Wash(
                        minute(dates.first().atTime(Span.DAY_START)),
                        minute(dates.last().atTime(Span.DAY_START)) + DAY,
                        Lanes.Tone.ALERT,
                        ""));
        Stream<Lanes.Block> meetings = TaskBook.of(unit).meetings().stream()
                .filter(meeting -> meeting.person().equals(person.id()) && shown.test(meeting.span()))
                .map(meeting -> new Lanes.Block(
                        id(meeting),
                        minute(meeting.span().start()),
                        minute(meeting.span().end()),
                        meeting.name(),
                        null,
                        false,
                        false));
        return new Lanes.Lane(
                person.name(),
                Stream.concat(IntStream.range(0, 7).boxed().flatMap(day -> closed(rank, day)), alerts)
                        .toList(),
                Stream.concat(blocks(tasks.stream().filter(task -> person.id().equals(task.person())), shown), meetings)
                        .toList(),
                Durations.clock(Duration.ofMinutes(load.time())) + " / "
                        + Durations.clock(Duration.ofMinutes(load.target())),
                load.time() / Math.max(1.0, load.target()));
    }

    /**
     * The parts of a working day in which someone can take nothing: all but their shifts or, if their hours follow
     * their tasks, their absences.
     */
    private Stream<Lanes.Wash> closed(int rank, int day) {
        Day cell = planning.day(rank, day + 1);
        OpenHours today = OpenHours.of(planning, rank, day + 1);
        Interval whole = new Interval(day * DAY, (day + 1) * DAY);
        List<Interval> away = onTimeline(today.away(), day);
        List<Interval> open = today.free()
                ? List.of(whole)
                : IntStream.rangeClosed(day - 1, day + 1)
                        .boxed()
                        .flatMap(near -> onTimeline(
                                OpenHours.of(planning, rank, near + 1).shift(), near)
                                .stream())
                        .toList();
        return Stream.concat(
                Interval.minus(Interval.minus(List.of(whole), open), away).stream()
                        .map(time -> new Lanes.Wash(
                                time.start(),
                                time.end(),
                                Lanes.Tone.CLOSED,
                                cell.absent() ? cell.code().value() : "")),
                whole.clip(away).stream()
                        .map(time -> new Lanes.Wash(
                                time.start(),
                                time.end(),
                                Lanes.Tone.CLOSED,
                                cell.away().stream()
                                        .map(part -> part.code().value())
                                        .distinct()
                                        .collect(Collectors.joining("/")))));
    }

    private List<Interval> onTimeline(List<Interval> times, int day) {
        return times.stream()
                .map(time -> time.plus(minute(week.date(day).atStartOfDay())))
                .toList();
    }
}
