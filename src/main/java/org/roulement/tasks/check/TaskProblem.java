package org.roulement.tasks.check;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Preferences;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;

/**
 * The tasks of a period and the people who could take them, in numbers. Items are the period's tasks, from 0, and then
 * what is fixed around them: the tasks that people have before and after, those that they learn on, and meetings. Days
 * and minutes are those of the planning's timeline, so times are as they elapse, whatever the clocks do.
 */
public final class TaskProblem {
    static final int DAY_START = Span.DAY_START.toSecondOfDay() / 60;

    /** A week on each side, and two days for the tasks of the last to end in. */
    private static final int MARGIN = 9;

    public final Unit unit;
    public final DateRange period;
    public final List<Task> tasks;
    public final int[] start;
    public final int[] end;
    public final Stretch timeline;

    /** The same times by the clock, from the midnight of day 0. */
    final int[] clockStart;

    final int[] clockEnd;
    final Planning planning;

    /** Null where no law or rule is asked about. */
    final @Nullable LoweredPlanning lowered;

    /** Items from this one on are a learner's presence, and from the next one on meetings. */
    final int firstLesson;

    final int firstMeeting;

    private final int[] holders;
    private final List<Set<String>> skills;
    private final List<Preferences> preferences;

    private record Item(Span span, @Nullable PersonId person) {}

    public TaskProblem(Unit unit, DateRange period) {
        this(unit, period, !Provision.onPlannings(unit).isEmpty());
    }

    TaskProblem(Unit unit, DateRange period, boolean withRules) {
        this.unit = unit;
        this.period = period;
        lowered = withRules ? new LoweredPlanning(unit, period) : null;
        timeline = lowered == null ? new Stretch(unit, period, MARGIN) : lowered.timeline();
        planning = lowered == null ? Planning.of(unit, timeline.dates()) : lowered.planning();

        TaskBook book = TaskBook.of(unit);
        DateRange days = timeline.dates().widened(-2);
        List<Task> near = book.tasksIn(days);
        tasks = book.tasksIn(period);
        List<Item> items = new ArrayList<>();
        Stream.concat(
                        tasks.stream(),
                        near.stream()
                                .filter(task -> task.person() != null
                                        && !period.contains(task.span().workingDay())))
                .forEach(task -> items.add(new Item(task.span(), task.person())));
        firstLesson = items.size();
        near.stream()
                .filter(task -> task.learner() != null)
                .forEach(task -> items.add(new Item(task.span(), task.learner())));
        firstMeeting = items.size();
        book.meetings().stream()
                .filter(meeting -> days.contains(meeting.span().workingDay()))
                .forEach(meeting -> items.add(new Item(meeting.span(), meeting.person())));

        clockStart = items.stream().mapToInt(item -> clock(item.span.start())).toArray();
        clockEnd = items.stream().mapToInt(item -> clock(item.span.end())).toArray();
        start = Arrays.stream(clockStart)
                .map(clock -> timeline.minute(0, clock))
                .toArray();
        end = IntStream.range(0, start.length)
                .map(item -> Math.max(start[item], timeline.minute(0, clockEnd[item])))
                .toArray();
        Map<PersonId, Integer> ranks = unit.ranks();
        holders = items.stream()
                .mapToInt(item -> item.person == null ? -1 : ranks.getOrDefault(item.person, -1))
                .toArray();
        skills = unit.people().stream()
                .<Set<String>>map(person -> new HashSet<>(person.skills()))
                .toList();
        preferences = unit.people().stream()
                .map(person -> book.preferencesOf(person.id()))
                .toList();
    }

    private int clock(LocalDateTime time) {
        return (int)
                Duration.between(timeline.dates().first().atStartOfDay(), time).toMinutes();
    }

    public int people() {
        return unit.people().size();
    }

    public int length(int item) {
        return end[item] - start[item];
    }

    /** How many of some items, which are in order of their ends, are over by a minute. */
    public int endedBy(int[] items, int minute) {
        int low = 0;
        int high = items.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end[items[middle]] <= minute) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Who has it in the unit; -1 for nobody. */
    public int holder(int item) {
        return holders[item];
    }

    public int workingDay(int item) {
        return (clockStart[item] - DAY_START) / DAY;
    }

    boolean isSkilled(int person, int task) {
        for (String skill : tasks.get(task).kind().skills()) {
            if (!holds(person, skill, task)) {
                return false;
            }
        }
        return true;
    }

    /** Whether someone has a skill on a task's date. */
    public boolean holds(int person, String skill, int task) {
        Person who = unit.people().get(person);
        // A set is asked first, since some people list hundreds of skills.
        return (!who.hasDatedSkills() && unit.grades().isEmpty())
                ? skills.get(person).contains(skill)
                : unit.qualifies(who, skill, tasks.get(task).span().start().toLocalDate());
    }

    /** Whether a task is usually the work of another trade than theirs. */
    public boolean isOutOfTrade(int person, int task) {
        String trade = tasks.get(task).kind().trade();
        return trade != null && !skills.get(person).contains(trade);
    }

    /** For each person, 1 if giving them a task goes against a preference: they avoid it, or only others like it. */
    public int[] unwelcome(int task) {
        int[] likings = preferences.stream()
                .mapToInt(own -> own.liking(tasks.get(task)))
                .toArray();
        boolean liked =
                IntStream.range(0, likings.length).anyMatch(person -> likings[person] > 0 && isSkilled(person, task));
        return Arrays.stream(likings)
                .map(liking -> liking < 0 || (liked && liking == 0) ? 1 : 0)
                .toArray();
    }

    /** Each person's schedule, with all that is fixed and none of the period's tasks. */
    public PersonSchedule[] schedules() {
        byte[][] rows = lowered == null ? new byte[people()][timeline.size()] : lowered.rows();
        PersonSchedule[] schedules = IntStream.range(0, people())
                .mapToObj(person -> new PersonSchedule(this, person, rows[person]))
                .toArray(PersonSchedule[]::new);
        for (int item = tasks.size(); item < holders.length; item++) {
            if (!schedules[holders[item]].isAway(item)) {
                schedules[holders[item]].add(item);
            }
        }
        Arrays.stream(schedules).forEach(schedule -> schedule.rules().settle());
        return schedules;
    }

    /** The task time wanted of each person, in minutes. */
    public int[] targets() {
        return Targets.of(unit, period);
    }

    /** The unit with the period's tasks in these hands. */
    public Unit given(int[] people) {
        Map<String, Task> changed = new HashMap<>();
        for (int task = 0; task < tasks.size(); task++) {
            if (people[task] != holders[task]) {
                PersonId person = people[task] < 0
                        ? null
                        : unit.people().get(people[task]).id();
                changed.put(tasks.get(task).id(), tasks.get(task).givenTo(person, false));
            }
        }
        return unit.with(TaskBook.of(unit).withEachTask(task -> changed.getOrDefault(task.id(), task)));
    }
}
