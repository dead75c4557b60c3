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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskLooks;
import org.roulement.tasks.check.OpenHours;
import org.roulement.tasks.check.TaskReport;

/** A week's tasks as a timeline: the unassigned ones in as many lanes as they take, then a lane for each person. */
final class TaskLanes {
    /** Starts the id of a meeting's block, to tell it from a task's. */
    private static final String MEETING = "\0";

    /** Starts the id of a learner's block. */
    private static final String LESSON = "\1";

    private static final int MOST_OPEN_LANES = 4;

    /** In the week's view: the parts that a day is cut into at least, and the minutes left clear at each end. */
    private static final int LEAST_PARTS = 2;

    private static final int INSET = 30;

    final Unit unit;
    final DateRange week;
    final TaskReport report;
    final TaskLooks looks;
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
        looks = new TaskLooks(TaskBook.of(unit), tasks);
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

    Optional<Task> task(String id) {
        return tasks.stream()
                .filter(task -> id.equals(task.id()) || id.equals(LESSON + task.id()))
                .findFirst();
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
        UnaryOperator<List<Lanes.Block>> placed = blocks -> day < 0 ? inOrder(blocks) : blocks;
        List<Lanes.Lane> lanes = new ArrayList<>();
        (day < 0 ? dealt() : open)
                .forEach(lane -> lanes.add(new Lanes.Lane(
                        lanes.isEmpty() ? words.say("tasks.unassigned") : "",
                        List.of(),
                        placed.apply(lane.stream()
                                .filter(task -> shown.test(task.span()))
                                .map(this::block)
                                .toList()),
                        "",
                        -1)));
        for (int rank : ranks) {
            TaskReport.Load load = report.loads().get(rank);
            lanes.add(new Lanes.Lane(
                    unit.people().get(rank).name(),
                    Stream.concat(
                                    IntStream.range(0, 7)
                                            .boxed()
                                            .flatMap(each -> day < 0 ? summary(rank, each) : closed(rank, each)),
                                    alerts(rank))
                            .sorted(Comparator.comparing(Lanes.Wash::tone))
                            .toList(),
                    placed.apply(blocks(unit.people().get(rank).id(), shown)),
                    Durations.clock(Duration.ofMinutes(load.time())) + " / "
                            + Durations.clock(Duration.ofMinutes(load.target())),
                    load.time() / Math.max(1.0, load.target())));
        }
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
                day >= 0,
                words.say("tasks.loadHead"),
                lanes);
    }

    /** The open tasks in as many lanes, each day's dealt out in turn. */
    private List<List<Task>> dealt() {
        List<List<Task>> dealt =
                Stream.<List<Task>>generate(ArrayList::new).limit(open.size()).toList();
        int[] turns = new int[week.length()];
        report.open()
                .forEach(each -> dealt.get(turns[week.indexOf(each.task().span().workingDay())]++ % open.size())
                        .add(each.task()));
        return dealt;
    }

    /** Each day's blocks side by side, in equal parts of it. */
    private static List<Lanes.Block> inOrder(List<Lanes.Block> blocks) {
        List<Lanes.Block> placed = new ArrayList<>();
        blocks.stream()
                .sorted(Comparator.comparingInt(Lanes.Block::start))
                .collect(Collectors.groupingBy(block -> block.start() / DAY))
                .forEach((day, own) -> {
                    int width = (DAY - 2 * INSET) / Math.max(LEAST_PARTS, own.size());
                    for (int i = 0; i < own.size(); i++) {
                        placed.add(
                                own.get(i).between(day * DAY + INSET + i * width, day * DAY + INSET + (i + 1) * width));
                    }
                });
        return placed;
    }

    private Lanes.Block block(Task task) {
        return new Lanes.Block(
                task.id(),
                minute(task.span().start()),
                minute(task.span().end()),
                task.name(),
                looks.label(task),
                looks.colour(task),
                task.pinned(),
                changed.contains(task.id()));
    }

    private Lanes.Block fixed(String id, Span span, String label, String brief) {
        return new Lanes.Block(id, minute(span.start()), minute(span.end()), label, brief, null, false, false);
    }

    /** Someone's tasks, those that they learn on, and their meetings. */
    private List<Lanes.Block> blocks(PersonId person, Predicate<Span> shown) {
        List<Lanes.Block> blocks = new ArrayList<>();
        for (Task task : Lists.without(tasks, each -> !shown.test(each.span()))) {
            if (person.equals(task.person())) {
                blocks.add(block(task));
            } else if (person.equals(task.learner())) {
                blocks.add(fixed(
                        LESSON + task.id(),
                        task.span(),
                        words.say("tasks.asLearner", task.name()),
                        looks.label(task) + "*"));
            }
        }
        TaskBook.of(unit).meetings().stream()
                .filter(meeting -> meeting.person().equals(person) && shown.test(meeting.span()))
                .forEach(meeting -> blocks.add(
                        fixed(id(meeting), meeting.span(), meeting.name(), words.say("tasks.meetingBrief"))));
        return blocks;
    }

    private Stream<Lanes.Wash> alerts(int rank) {
        return report.findings().stream()
                .filter(finding -> finding.isBinding()
                        && finding.people().contains(unit.people().get(rank).id()))
                .map(finding -> ((Spot.OnDates) finding.spot()).dates())
                .map(dates -> new Lanes.Wash(
                        minute(dates.first().atTime(Span.DAY_START)),
                        minute(dates.last().atTime(Span.DAY_START)) + DAY,
                        Lanes.Tone.ALERT,
                        ""));
    }

    /** A day of the week's view: its hours, or that they can take nothing on it. */
    private Stream<Lanes.Wash> summary(int rank, int day) {
        Day cell = planning.day(rank, day + 1);
        OpenHours hours = OpenHours.of(planning, rank, day + 1);
        ShiftTimes work = cell.work();
        String code = cell.label().isRest() ? "" : cell.label().value();
        return work == null && !hours.free()
                ? Stream.of(new Lanes.Wash(day * DAY, (day + 1) * DAY, Lanes.Tone.CLOSED, code))
                : Stream.of(new Lanes.Wash(
                        day * DAY,
                        (day + 1) * DAY,
                        Lanes.Tone.HOURS,
                        ((work == null ? "" : work.span() + " ") + code).strip()));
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
