package org.roulement.tasks.check;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/**
 * The tasks of a period and the people who could take them, in numbers. Items are the period's tasks, from 0, and then
 * what is fixed around them: meetings, and the tasks that people have in the week before and the week after. Times are
 * minutes by the clock from the first of those days.
 */
public final class TaskProblem {
    static final int MARGIN = 7;
    static final int DAY_START = Span.DAY_START.toSecondOfDay() / 60;

    public final Unit unit;
    public final DateRange period;
    public final List<Task> tasks;
    public final int[] start;
    public final int[] end;
    final DateRange days;
    final Planning planning;
    /** Items from this one on are meetings. */
    final int firstMeeting;

    private final int[] holders;
    private final List<Set<String>> skills;

    public TaskProblem(Unit unit, DateRange period) {
        this.unit = unit;
        this.period = period;
        TaskBook book = TaskBook.of(unit);
        days = period.widened(MARGIN);
        planning = Planning.of(unit, new DateRange(days.first(), days.last().plusDays(2)));
        tasks = book.tasksIn(period);
        List<Task> all = Stream.concat(
                        tasks.stream(),
                        book.tasksIn(days).stream()
                                .filter(task -> task.person() != null
                                        && !period.contains(task.span().workingDay())))
                .toList();
        List<Meeting> meetings = Lists.without(
                book.meetings(), meeting -> !days.contains(meeting.span().workingDay()));
        List<Span> spans = Stream.concat(
                        all.stream().map(Task::span), meetings.stream().map(Meeting::span))
                .toList();
        firstMeeting = all.size();
        start = spans.stream().mapToInt(span -> minute(span.start())).toArray();
        end = spans.stream().mapToInt(span -> minute(span.end())).toArray();
        Map<PersonId, Integer> ranks = unit.ranks();
        holders = IntStream.concat(
                        all.stream()
                                .mapToInt(task -> task.person() == null ? -1 : ranks.getOrDefault(task.person(), -1)),
                        meetings.stream().mapToInt(meeting -> ranks.getOrDefault(meeting.person(), -1)))
                .toArray();
        skills = unit.people().stream()
                .<Set<String>>map(person -> new HashSet<>(person.skills()))
                .toList();
    }

    private int minute(LocalDateTime time) {
        return (int) Duration.between(days.first().atStartOfDay(), time).toMinutes();
    }

    public int people() {
        return unit.people().size();
    }

    public int length(int item) {
        return end[item] - start[item];
    }

    /** Who has it in the unit; -1 for nobody. */
    public int holder(int item) {
        return holders[item];
    }

    int workingDay(int item) {
        return (start[item] - DAY_START) / DAY;
    }

    boolean isSkilled(int person, int task) {
        String skill = tasks.get(task).kind().skill();
        Person who = unit.people().get(person);
        // A set is asked first, since some people list hundreds of skills.
        if (skill == null || (!who.hasDatedSkills() && unit.grades().isEmpty())) {
            return skill == null || skills.get(person).contains(skill);
        }
        return unit.qualifies(who, skill, tasks.get(task).span().start().toLocalDate());
    }

    /** Whether a task is usually the work of another trade than theirs. */
    public boolean isOutOfTrade(int person, int task) {
        String trade = tasks.get(task).kind().trade();
        return trade != null && !skills.get(person).contains(trade);
    }

    /** Each person's schedule, with all that is fixed and none of the period's tasks. */
    public PersonSchedule[] schedules() {
        PersonSchedule[] schedules = IntStream.range(0, people())
                .mapToObj(person -> new PersonSchedule(this, person))
                .toArray(PersonSchedule[]::new);
        for (int item = tasks.size(); item < holders.length; item++) {
            if (!schedules[holders[item]].isAway(item)) {
                schedules[holders[item]].add(item);
            }
        }
        return schedules;
    }

    /**
     * The task time wanted of each person, in minutes. A target of their own is reduced for days away. Those who have
     * none share the rest, by contract and days present.
     */
    public int[] targets() {
        double[] present = IntStream.range(0, people())
                .mapToDouble(person -> weeksPresent(person, day -> 1))
                .toArray();
        int[] weekly = unit.people().stream()
                .mapToInt(person -> TaskBook.of(unit).termsOf(person.id()).get(TaskTerm.TARGET))
                .toArray();
        double[] shares = IntStream.range(0, people())
                .mapToDouble(person -> weekly[person] > 0
                        ? 0
                        : weeksPresent(
                                person,
                                day -> unit.people()
                                        .get(person)
                                        .contract()
                                        .on(days.date(day))
                                        .weeklyMinutes(unit.accounting())))
                .toArray();
        double rest = Math.max(
                0,
                IntStream.range(0, tasks.size()).map(this::length).sum()
                        - IntStream.range(0, people())
                                .mapToDouble(person -> weekly[person] * present[person])
                                .sum());
        double all = Math.max(1e-9, Arrays.stream(shares).sum());
        return IntStream.range(0, people())
                .map(person -> (int) Math.round(weekly[person] * present[person] + rest * shares[person] / all))
                .toArray();
    }

    /** The weeks of the period that someone is there for, each day with a weight. */
    private double weeksPresent(int person, IntToDoubleFunction weight) {
        return IntStream.range(MARGIN, MARGIN + period.length())
                        .filter(day -> !isAway(person, day))
                        .mapToDouble(day -> weight.applyAsDouble(day)
                                * Math.max(
                                        0,
                                        1
                                                - planning.day(person, day).away().stream()
                                                        .mapToDouble(PartAway::share)
                                                        .sum()))
                        .sum()
                / 7;
    }

    boolean isAway(int person, int day) {
        Day cell = planning.day(person, day);
        return !cell.employed() || cell.absent();
    }

    /** The unit with the period's tasks in these hands. */
    public Unit given(int[] people) {
        Map<String, Task> changed = new HashMap<>();
        for (int task = 0; task < tasks.size(); task++) {
            if (people[task] != holders[task]) {
                changed.put(
                        tasks.get(task).id(),
                        tasks.get(task)
                                .givenTo(
                                        people[task] < 0
                                                ? null
                                                : unit.people()
                                                        .get(people[task])
                                                        .id(),
                                        false));
            }
        }
        return unit.with(TaskBook.of(unit).withEachTask(task -> changed.getOrDefault(task.id(), task)));
    }
}
