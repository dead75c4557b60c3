package org.roulement.tasks.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.TimeSlot;
import org.roulement.tasks.TaskTerm;

/**
 * One person's work, judged one day at a time against their terms, the law and the rules, for the checker and the
 * searches alike. On a day with a shift, only overlaps and lunch are judged here: its length and rests are the
 * planning's business.
 */
public final class PersonSchedule extends PersonDays {
    /** How late tasks are supposed to run, in a figure, for someone whose terms do not say. */
    public static final int USUAL_DELAY = 15;

    /** Longer than any rest that is asked for. */
    private static final int UNLIMITED_REST = 30 * TimeSlot.DAY;

    private static final int NIGHT_FROM = 21 * 60;
    private static final int LONG_DAY = 8 * 60;

    /** The faults that a further task can cure, by changing whether lunch is due or by making room for it. */
    private static final Set<Fault> PASSING = EnumSet.of(Fault.NONE, Fault.WORKED, Fault.LUNCH, Fault.WEEK);

    public final int gap;
    final int mostPresent;
    final int mostWorked;
    final int mostDays;
    public final int shortestDay;
    final int mostWeek;
    final int dailyRest;
    final int weeklyRest;

    private final boolean lunchAtMidday;
    private final boolean lunchInPieces;
    private final int delay;
    private final int firstWeekday;
    private final PersonRules rules;

    PersonSchedule(TaskProblem problem, int person, byte[] row) {
        super(problem, person, row);
        gap = terms.get(TaskTerm.GAP);
        mostPresent = terms.get(TaskTerm.PRESENT);
        mostWorked = terms.get(TaskTerm.WORKED);
        mostDays = terms.get(TaskTerm.MOST_DAYS);
        shortestDay = terms.get(TaskTerm.SHORTEST_DAY);
        mostWeek = unlessInLaw(TaskTerm.WEEK, 7 * TimeSlot.DAY);
        dailyRest = Math.max(gap, unlessInLaw(TaskTerm.DAILY_REST, 0));
        weeklyRest = unlessInLaw(TaskTerm.WEEKLY_REST, 0);
        lunchAtMidday = terms.isOn(TaskTerm.LUNCH_AT_MIDDAY);
        lunchInPieces = terms.isOn(TaskTerm.LUNCH_IN_PIECES);
        delay = terms.isOn(TaskTerm.LATE) ? terms.get(TaskTerm.LATE) : USUAL_DELAY;
        firstWeekday = problem.timeline.weekday(0).getValue() - 1;
        rules = new PersonRules(this);
    }

    private int unlessInLaw(TaskTerm term, int noLimit) {
        return terms.values().containsKey(term) || term.inLaw(problem.unit).isEmpty() ? terms.get(term) : noLimit;
    }

    public PersonRules rules() {
        return rules;
    }

    public IntSettings<TaskTerm> terms() {
        return terms;
    }

    /** What keeps them from a task whatever else they do. */
    public Fault ineligibility(int task) {
        return problem.isSkilled(person, task) ? absence(task) : Fault.SKILL;
    }

    /** What keeps them from being there for an item. */
    public Fault absence(int item) {
        int day = dayOf(item);
        return isAway(item) ? Fault.AWAY : isFree(day) || isInShift(item, day) ? Fault.NONE : Fault.OFF_SHIFT;
    }

    /** What keeps them from a task, given the work that they already have. */
    public Obstacle obstacle(int task) {
        Fault fault = ineligibility(task);
        PersonRules.Limit limit = null;
        if (fault == Fault.NONE) {
            add(task);
            fault = fault(dayOf(task));
            limit = fault == Fault.RULE ? rules.broken(dayOf(task)) : null;
            remove(task);
        }
        return new Obstacle(fault, limit == null ? null : limit.provision.source());
    }

    /** Whether the work that they have rules a task out, whatever more they are given. */
    public boolean excludes(int task) {
        if (ineligibility(task) != Fault.NONE) {
            return true;
        }
        add(task);
        Fault fault = fault(dayOf(task));
        boolean lasting =
                fault == Fault.RULE ? requireNonNull(rules.broken(dayOf(task))).lasting : !PASSING.contains(fault);
        remove(task);
        return lasting;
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
        if (count(day) == 0) {
            return Fault.NONE;
        }
        for (int i = 1; i < count(day); i++) {
            // A short meeting may lie between two tasks.
            if (clash(item(day, i - 1), item(day, i)) || (i > 1 && clash(item(day, i - 2), item(day, i)))) {
                return Fault.BUSY;
            }
        }
        if (!isFree(day)) {
            return clashesOvernight(day) ? Fault.BUSY : lunchTime(day) < lunchDue(day) ? Fault.LUNCH : Fault.NONE;
        }
        if (span(day) > mostPresent) {
            return Fault.PRESENT;
        }
        if (restBefore(day) < dailyRest) {
            return Fault.REST_BEFORE;
        }
        if (restAfter(day) < dailyRest) {
            return Fault.REST_AFTER;
        }
        if (worked(day) > mostWorked) {
            return Fault.WORKED;
        }
        if (lunchTime(day) < lunchDue(day)) {
            return Fault.LUNCH;
        }
        if (mostDays < 7 && daysInWeek(day) > mostDays) {
            return Fault.DAYS;
        }
        if (week(day) > mostWeek) {
            return Fault.WEEK;
        }
        return lacksWeeklyRest(day) ? Fault.WEEKLY_REST : rules.broken(day) == null ? Fault.NONE : Fault.RULE;
    }

    /** Whether the day's items clash with those of the day before or after, as they can when two shifts overlap. */
    private boolean clashesOvernight(int day) {
        return (count(day - 1) > 0 && clash(item(day - 1, count(day - 1) - 1), item(day, 0)))
                || (count(day + 1) > 0 && clash(item(day, count(day) - 1), item(day + 1, 0)));
    }

    /** The longest free stretch in which lunch may be taken, or all of them together if it may be in pieces. */
    int lunchTime(int day) {
        int midnight = daytimeOrigin(day);
        int from = lunchAtMidday ? Math.max(first(day), midnight + lunch.before()) : first(day);
        int to = lunchAtMidday ? Math.min(last(day), midnight + lunch.after()) : last(day);
        int time = 0;
        for (int i = 0; i <= count(day); i++) {
            int hole = Math.max(0, (i < count(day) ? Math.min(to, problem.start[item(day, i)]) : to) - from);
            time = lunchInPieces ? time + hole : Math.max(time, hole);
            from = i < count(day) ? Math.max(from, problem.end[item(day, i)]) : from;
        }
        return time;
    }

    /** The minute from which the clock counts during a day's daytime, any change in the night before included. */
    private int daytimeOrigin(int day) {
        return problem.timeline.midnight(day + 1) - TimeSlot.DAY;
    }

    /** Whether some day that is not too long has work from one minute to another, beside what it has now. */
    public boolean mayLast(int day, int from, int to) {
        int start = works(day) ? Math.min(from, first(day)) : from;
        int end = works(day) ? Math.max(to, last(day)) : to;
        int withLunch = Math.max(end, daytimeOrigin(day) + lunch.after() + 1)
                - Math.min(start, daytimeOrigin(day) + lunch.before() - 1);
        return !isFree(day)
                || end - start <= Math.min(mostPresent, mostWorked)
                || withLunch <= Math.min(mostPresent, mostWorked + lunch.length());
    }

    /** Whether no limit on days forbids coming in on all of these, beside the days that they have now. */
    public boolean mayWorkOn(int[] days) {
        IntPredicate added = day -> isFree(day) && !works(day);
        return rules.allowsWorkOn(days)
                && Arrays.stream(days)
                        .filter(added)
                        .allMatch(day -> daysInWeek(day)
                                        + Arrays.stream(days)
                                                .filter(added)
                                                .filter(other -> monday(other) == monday(day))
                                                .count()
                                <= mostDays);
    }

    /** The least rest between two days, by their terms or by the law. */
    public int leastRest() {
        return Math.max(
                dailyRest,
                TaskTerm.DAILY_REST
                        .inLaw(problem.unit)
                        .map(article -> article.value("hours"))
                        .orElse(0));
    }

    int restBefore(int day) {
        return works(day - 1)
                ? first(day) - last(day - 1)
                : works(day - 2) ? first(day) - last(day - 2) : UNLIMITED_REST;
    }

    int restAfter(int day) {
        return works(day + 1)
                ? first(day + 1) - last(day)
                : works(day + 2) ? first(day + 2) - last(day) : UNLIMITED_REST;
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

    int daysInWeek(int day) {
        int total = 0;
        for (int each = monday(day); each < monday(day) + 7; each++) {
            total += works(each) ? 1 : 0;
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
        return works(before) && works(after) ? Math.max(1, first(after) - last(before)) : UNLIMITED_REST;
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

    /** Whether they come in on a day for its items alone. */
    public boolean isCalledIn(int day) {
        return isFree(day) && count(day) > 0;
    }

    /** Whether those bring them in between 21:00 and 06:00. */
    public boolean isNight(int day) {
        return isCalledIn(day) && clockLast(day) > NIGHT_FROM;
    }

    public boolean isLong(int day) {
        return isFree(day) && worked(day) > LONG_DAY;
    }

    public boolean isShort(int day) {
        return isCalledIn(day) && span(day) < shortestDay;
    }

    /** How many of a day's tasks would hold up what follows them, if they ended late. */
    public int tight(int day) {
        int total = 0;
        for (int i = 1; i < count(day); i++) {
            total += item(day, i - 1) < problem.firstMeeting && between(item(day, i - 1), item(day, i)) < delay ? 1 : 0;
        }
        return total;
    }
}
