package org.roulement.tasks.check;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Interval;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskHours;
import org.roulement.tasks.TaskTerm;

/**
 * One person's work, day by day, checked against their terms one day at a time, for the checker and the searches alike.
 * On a day with a shift, only overlaps and lunch are judged here: the planning's rules judge the shift's length and
 * rests.
 */
public final class PersonSchedule {
    /** Longer than any rest that is asked for. */
    private static final int UNLIMITED_REST = 30 * DAY;

    private static final int NIGHT_FROM = 21 * 60;
    private static final int LONG_DAY = 8 * 60;

    final int gap;
    final int mostPresent;
    final int mostWorked;
    final int mostWeek;
    final int dailyRest;
    final int weeklyRest;

    private final TaskProblem problem;
    private final int person;
    private final TaskHours.Lunch lunch;
    private final boolean lunchAtMidday;
    private final boolean lunchInPieces;
    private final int days;
    private final int firstWeekday;
    private final boolean[] away;
    private final boolean[] free;
    private final boolean[] onShift;
    /** The parts of each day's shift. */
    private final Interval[][] parts;
    /** The absences that take a part of a day. */
    private final List<Interval> hoursAway = new ArrayList<>();
    /** Each day's items, by their start. */
    private final int[][] items;

    private final int[] count;
    private final int[] first;
    private final int[] last;

    PersonSchedule(TaskProblem problem, int person) {
        this.problem = problem;
        this.person = person;
        IntSettings<TaskTerm> terms = TaskBook.of(problem.unit)
                .termsOf(problem.unit.people().get(person).id());
        gap = terms.get(TaskTerm.GAP);
        mostPresent = terms.get(TaskTerm.PRESENT);
        mostWorked = terms.get(TaskTerm.WORKED);
        mostWeek = terms.get(TaskTerm.WEEK);
        dailyRest = terms.get(TaskTerm.DAILY_REST);
        weeklyRest = terms.get(TaskTerm.WEEKLY_REST);
        lunch = TaskHours.Lunch.of(terms);
        lunchAtMidday = terms.isOn(TaskTerm.LUNCH_AT_MIDDAY);
        lunchInPieces = terms.isOn(TaskTerm.LUNCH_IN_PIECES);
        days = problem.planning.period().length();
        firstWeekday = problem.days.first().getDayOfWeek().getValue() - 1;
        away = new boolean[days];
        free = new boolean[days];
        onShift = new boolean[days];
        parts = new Interval[days][];
        items = new int[days][4];
        count = new int[days];
        first = new int[days];
        last = new int[days];
        for (int day = 0; day < days; day++) {
            away[day] = problem.isAway(person, day);
            OpenHours open = OpenHours.of(problem.planning, person, day);
            int midnight = day * DAY;
            free[day] = open.free();
            parts[day] = open.shift().stream().map(part -> part.plus(midnight)).toArray(Interval[]::new);
            open.away().forEach(time -> hoursAway.add(time.plus(midnight)));
            if (parts[day].length > 0) {
                onShift[day] = true;
                first[day] = parts[day][0].start();
                last[day] = parts[day][parts[day].length - 1].end();
            }
        }
    }

    /** The day of the shift that holds an item, or else its working day. */
    public int dayOf(int item) {
        int date = problem.start[item] / DAY;
        return isInShift(item, date)
                ? date
                : date > 0 && isInShift(item, date - 1) ? date - 1 : problem.workingDay(item);
    }

    private boolean isInShift(int item, int day) {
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
        return !isInShift(item, day) && (away[day] || away[(problem.end[item] - 1 - TaskProblem.DAY_START) / DAY]);
    }

    /** What keeps them from a task whatever else they do. */
    public Fault ineligibility(int task) {
        int day = dayOf(task);
        return !problem.isSkilled(person, task)
                ? Fault.SKILL
                : isAway(task) ? Fault.AWAY : free[day] || isInShift(task, day) ? Fault.NONE : Fault.OFF_SHIFT;
    }

    /** What keeps them from a task, given the work that they already have. */
    public Fault obstacle(int task) {
        Fault fault = ineligibility(task);
        if (fault == Fault.NONE) {
            add(task);
            fault = fault(dayOf(task));
            remove(task);
        }
        return fault;
    }

    public int count(int day) {
        return count[day];
    }

    public int item(int day, int index) {
        return items[day][index];
    }

    public int days() {
        return days;
    }

    public int gap() {
        return gap;
    }

    public void add(int item) {
        int day = dayOf(item);
        if (count[day] == items[day].length) {
            items[day] = Arrays.copyOf(items[day], 2 * count[day]);
        }
        int[] row = items[day];
        int at = count[day]++;
        for (; at > 0 && problem.start[row[at - 1]] > problem.start[item]; at--) {
            row[at] = row[at - 1];
        }
        row[at] = item;
        measure(day);
    }

    public void remove(int item) {
        int day = dayOf(item);
        int[] row = items[day];
        int at = 0;
        while (row[at] != item) {
            at++;
        }
        System.arraycopy(row, at + 1, row, at, --count[day] - at);
        measure(day);
    }

    private void measure(int day) {
        if (!onShift[day] && count[day] > 0) {
            first[day] = problem.start[items[day][0]];
            last[day] = 0;
            for (int i = 0; i < count[day]; i++) {
                last[day] = Math.max(last[day], problem.end[items[day][i]]);
            }
        }
    }

    /** The time from the end of one item to the start of the other; negative if they overlap. */
    int between(int one, int other) {
        return Math.max(problem.start[one] - problem.end[other], problem.start[other] - problem.end[one]);
    }

    /** Whether two items overlap or, if both are tasks, leave too short a gap. */
    public boolean clash(int one, int other) {
        return between(one, other) < (one < problem.firstMeeting && other < problem.firstMeeting ? gap : 0);
    }

    /** The first rule that a day's work breaks. */
    public Fault fault(int day) {
        if (count[day] == 0) {
            return Fault.NONE;
        }
        for (int i = 1; i < count[day]; i++) {
            // A short meeting may lie between two tasks.
            if (clash(items[day][i - 1], items[day][i]) || (i > 1 && clash(items[day][i - 2], items[day][i]))) {
                return Fault.BUSY;
            }
        }
        if (!free[day]) {
            return clashesOvernight(day) ? Fault.BUSY : lunchTime(day) < lunchDue(day) ? Fault.LUNCH : Fault.NONE;
        }
        if (present(day) > mostPresent) {
            return Fault.PRESENT;
        }
        if (worked(day) > mostWorked) {
            return Fault.WORKED;
        }
        if (lunchTime(day) < lunchDue(day)) {
            return Fault.LUNCH;
        }
        if (restBefore(day) < Math.max(gap, dailyRest)) {
            return Fault.REST_BEFORE;
        }
        if (restAfter(day) < Math.max(gap, dailyRest)) {
            return Fault.REST_AFTER;
        }
        if (week(day) > mostWeek) {
            return Fault.WEEK;
        }
        return lacksWeeklyRest(day) ? Fault.WEEKLY_REST : Fault.NONE;
    }

    /** Whether the day's items clash with those of the day before or after, as they can when two shifts overlap. */
    private boolean clashesOvernight(int day) {
        return (day > 0 && count[day - 1] > 0 && clash(items[day - 1][count[day - 1] - 1], items[day][0]))
                || (day + 1 < days && count[day + 1] > 0 && clash(items[day][count[day] - 1], items[day + 1][0]));
    }

    boolean isFree(int day) {
        return free[day];
    }

    boolean works(int day) {
        return day >= 0 && day < days && (onShift[day] || count[day] > 0);
    }

    int present(int day) {
        return works(day) ? last[day] - first[day] : 0;
    }

    int worked(int day) {
        int unpaid = lunchDue(day);
        if (day >= 0 && day < days && parts[day].length > 1) {
            // Lunch is taken in the gap of a split day.
            unpaid = Math.max(unpaid, present(day) - Interval.total(Arrays.asList(parts[day])));
        }
        return present(day) - unpaid;
    }

    int lunchDue(int day) {
        return works(day) ? lunch.due(first[day] - day * DAY, last[day] - day * DAY) : 0;
    }

    /** The longest free stretch in which lunch may be taken, or all of them together if it may be in pieces. */
    int lunchTime(int day) {
        int from = lunchAtMidday ? Math.max(first[day], day * DAY + lunch.before()) : first[day];
        int to = lunchAtMidday ? Math.min(last[day], day * DAY + lunch.after()) : last[day];
        int time = 0;
        for (int i = 0; i <= count[day]; i++) {
            int hole = Math.max(0, (i < count[day] ? Math.min(to, problem.start[items[day][i]]) : to) - from);
            time = lunchInPieces ? time + hole : Math.max(time, hole);
            from = i < count[day] ? Math.max(from, problem.end[items[day][i]]) : from;
        }
        return time;
    }

    int restBefore(int day) {
        return works(day - 1)
                ? first[day] - last[day - 1]
                : works(day - 2) ? first[day] - last[day - 2] : UNLIMITED_REST;
    }

    int restAfter(int day) {
        return works(day + 1)
                ? first[day + 1] - last[day]
                : works(day + 2) ? first[day + 2] - last[day] : UNLIMITED_REST;
    }

    public int monday(int day) {
        return day - (day + firstWeekday) % 7;
    }

    /** The time worked from that day's Monday to its Sunday. */
    int week(int day) {
        int total = 0;
        for (int each = monday(day); each < monday(day) + 7; each++) {
            total += worked(each);
        }
        return total;
    }

    /** The rest that a day off lies in; 0 for a day of work. */
    int restAround(int day) {
        if (works(day)) {
            return 0;
        }
        int before = day - 1;
        while (!works(before) && day - before < 4) {
            before--;
        }
        int after = day + 1;
        while (!works(after) && after - day < 4) {
            after++;
        }
        return works(before) && works(after) ? Math.max(1, first[after] - last[before]) : UNLIMITED_REST;
    }

    /** Whether 7 days in a row, with this one or next to it, have no day off that lies in a whole weekly rest. */
    private boolean lacksWeeklyRest(int day) {
        int before = day - 1;
        while (restAround(before) < weeklyRest && day - before < 7) {
            before--;
        }
        int after = day + 1;
        while (restAround(after) < weeklyRest && after - day < 7) {
            after++;
        }
        return after - before > 7;
    }

    /** Whether the day's tasks bring them in between 21:00 and 06:00. */
    public boolean isNight(int day) {
        return free[day] && count[day] > 0 && last[day] > day * DAY + NIGHT_FROM;
    }

    public boolean isLong(int day) {
        return free[day] && worked(day) > LONG_DAY;
    }
}
