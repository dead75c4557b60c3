package org.roulement.tasks.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Interval;
import org.roulement.core.day.Day;
import org.roulement.core.rules.kind.WorkedDays;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.work.ShiftTimes;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskHours;
import org.roulement.tasks.TaskTerm;

/** One person's days as a search changes them: the items of each, and the hours that those or a shift make. */
public sealed class PersonDays implements WorkedDays permits PersonSchedule {
    final TaskProblem problem;
    final int person;
    final IntSettings<TaskTerm> terms;
    final TaskHours.Lunch lunch;

    /** The codes that the rules read, kept in step with the items. */
    final byte[] row;

    private final int days;
    private final boolean[] away;
    private final boolean[] free;

    /** The days of the period whose code follows from their items. */
    private final boolean[] follows;

    /** The parts of each day's shift, and its times as the planning has them. */
    private final Interval[][] parts;

    private final @Nullable ShiftTimes[] shifts;
    private final List<List<Interval>> calls = new ArrayList<>();

    /** The absences that take a part of a day. */
    private final List<Interval> hoursAway = new ArrayList<>();

    /** Each day's items, by their start. */
    private final int[][] items;

    private final int[] count;
    private final boolean[] works;
    private final int[] first;
    private final int[] last;

    /** By the clock, from the day's own midnight. */
    private final int[] clockFirst;

    private final int[] clockLast;

    PersonDays(TaskProblem problem, int person, byte[] row) {
        this.problem = problem;
        this.person = person;
        this.row = row;
        terms = TaskBook.of(problem.unit)
                .termsOf(problem.unit.people().get(person).id());
        lunch = TaskHours.Lunch.of(terms);
        days = row.length;
        away = new boolean[days];
        free = new boolean[days];
        follows = new boolean[days];
        parts = new Interval[days][];
        shifts = new ShiftTimes[days];
        items = new int[days][4];
        count = new int[days];
        works = new boolean[days];
        first = new int[days];
        last = new int[days];
        clockFirst = new int[days];
        clockLast = new int[days];
        for (int day = 0; day < days; day++) {
            read(day);
        }
    }

    private void read(int day) {
        Stretch timeline = problem.timeline;
        Day cell = problem.planning.day(person, day);
        OpenHours open = OpenHours.of(problem.planning, person, day);
        UnaryOperator<Interval> elapsed =
                time -> new Interval(timeline.minute(day, time.start()), timeline.minute(day, time.end()));
        away[day] = !cell.employed() || cell.absent();
        free[day] = open.free();
        follows[day] = day >= timeline.first()
                && day <= timeline.last()
                && OpenHours.followsTasks(problem.planning, person, day);
        parts[day] = open.shift().stream().map(elapsed).toArray(Interval[]::new);
        open.away().forEach(time -> hoursAway.add(elapsed.apply(time)));
        calls.add(cell.calls().stream().map(elapsed).toList());
        if (parts[day].length > 0) {
            ShiftTimes times = requireNonNull(cell.work());
            shifts[day] = new ShiftTimes(List.of(parts[day]), times.breakMinutes());
            works[day] = true;
            first[day] = parts[day][0].start();
            last[day] = parts[day][parts[day].length - 1].end();
            clockFirst[day] = times.span().start();
            clockLast[day] = times.span().end();
        }
        measure(day);
    }

    /** The day of the shift that holds an item, or else its working day. */
    public int dayOf(int item) {
        int date = problem.clockStart[item] / DAY;
        return isInShift(item, date) ? date : isInShift(item, date - 1) ? date - 1 : problem.workingDay(item);
    }

    boolean isInShift(int item, int day) {
        for (Interval part : parts[day]) {
            if (part.start() <= problem.start[item] && problem.end[item] <= part.end()) {
                return true;
            }
        }
        return false;
    }

    /** Outside a shift, an absence takes its whole working day, into which a task of the night before must not run. */
    boolean isAway(int item) {
        for (Interval time : hoursAway) {
            if (time.start() < problem.end[item] && problem.start[item] < time.end()) {
                return true;
            }
        }
        int day = dayOf(item);
        return !isInShift(item, day) && (away[day] || away[(problem.clockEnd[item] - 1 - TaskProblem.DAY_START) / DAY]);
    }

    public int count(int day) {
        return count[day];
    }

    public int item(int day, int index) {
        return items[day][index];
    }

    public void add(int item) {
        int day = dayOf(item);
        if (count[day] == items[day].length) {
            items[day] = Arrays.copyOf(items[day], 2 * count[day]);
        }
        int[] own = items[day];
        int at = count[day]++;
        for (; at > 0 && problem.start[own[at - 1]] > problem.start[item]; at--) {
            own[at] = own[at - 1];
        }
        own[at] = item;
        measure(day);
    }

    public void remove(int item) {
        int day = dayOf(item);
        int[] own = items[day];
        int at = 0;
        while (own[at] != item) {
            at++;
        }
        System.arraycopy(own, at + 1, own, at, --count[day] - at);
        measure(day);
    }

    private void measure(int day) {
        if (shifts[day] != null) {
            return;
        }
        works[day] = count[day] > 0;
        if (follows[day]) {
            row[day] = works[day]
                    ? problem.timeline.alphabet().otherWork()
                    : problem.timeline.alphabet().rest();
        }
        if (works[day]) {
            int latest = items[day][0];
            for (int i = 1; i < count[day]; i++) {
                latest = problem.end[items[day][i]] > problem.end[latest] ? items[day][i] : latest;
            }
            first[day] = problem.start[items[day][0]];
            last[day] = problem.end[latest];
            clockFirst[day] = problem.clockStart[items[day][0]] - day * DAY;
            clockLast[day] = problem.clockEnd[latest] - day * DAY;
        }
    }

    /** Whether they can take tasks on a day at any hour, and those then make their hours. */
    public boolean isFree(int day) {
        return free[day];
    }

    boolean follows(int day) {
        return follows[day];
    }

    @Override
    public boolean works(int day) {
        return day >= 0 && day < days && works[day];
    }

    @Override
    public int first(int day) {
        return first[day];
    }

    @Override
    public int last(int day) {
        return last[day];
    }

    int clockLast(int day) {
        return clockLast[day];
    }

    /** From the start of a day's work to its end. */
    int span(int day) {
        return works(day) ? last[day] - first[day] : 0;
    }

    int lunchDue(int day) {
        return works(day) ? lunch.due(clockFirst[day], clockLast[day]) : 0;
    }

    private int unpaid(int day) {
        ShiftTimes shift = shifts[day];
        return shift == null ? lunchDue(day) : span(day) - shift.paid();
    }

    /** What a day counts for, calls aside. */
    int worked(int day) {
        return works(day) ? span(day) - unpaid(day) : 0;
    }

    @Override
    public int presence(int day) {
        ShiftTimes shift = shifts[day];
        return works(day) ? clockLast[day] - clockFirst[day] - (shift == null ? 0 : span(day) - shift.presence()) : 0;
    }

    @Override
    public int paidByClock(int day) {
        return works(day) ? clockLast[day] - clockFirst[day] - unpaid(day) : 0;
    }

    @Override
    public int minutes(int day) {
        return worked(day) + (calls(day).isEmpty() ? 0 : Interval.total(calls(day)));
    }

    @Override
    public int minutesWithin(int day, int from, int to) {
        Interval window = new Interval(from, to);
        return Interval.total(window.clip(paidParts(day))) + Interval.total(window.clip(calls(day)));
    }

    @Override
    public int resumes(int day) {
        List<Interval> paid = paidParts(day);
        return paid.isEmpty()
                ? first[day]
                : paid.get(Math.min(1, paid.size() - 1)).start();
    }

    private List<Interval> paidParts(int day) {
        return works(day)
                ? requireNonNullElse(
                                shifts[day],
                                new ShiftTimes(List.of(new Interval(first[day], last[day])), lunchDue(day)))
                        .paidParts()
                : List.of();
    }

    @Override
    public List<Interval> calls(int day) {
        return day >= 0 && day < days ? calls.get(day) : List.of();
    }
}
