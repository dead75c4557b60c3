package org.roulement.tasks.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.kind.Breach;
import org.roulement.tasks.Room;
import org.roulement.tasks.Streak;
import org.roulement.tasks.TaskBook;

/**
 * What is wrong with the tasks themselves: who has them, their terms, and the rooms. The law is the planning's to
 * judge.
 */
final class TaskFindings {
    private final TaskProblem problem;
    private final PersonSchedule[] schedules;
    private final int first;
    private final int last;
    private final List<Finding> findings = new ArrayList<>();

    private TaskFindings(TaskProblem problem, PersonSchedule[] schedules) {
        this.problem = problem;
        this.schedules = schedules;
        first = problem.timeline.first();
        last = problem.timeline.last();
    }

    /** Puts the period's tasks into the schedules of those who have them, and judges those. */
    static List<Finding> placing(TaskProblem problem, PersonSchedule[] schedules) {
        return new TaskFindings(problem, schedules).all();
    }

    private List<Finding> all() {
        for (int task = 0; task < problem.tasks.size(); task++) {
            if (problem.holder(task) >= 0) {
                checkHolder(task, schedules[problem.holder(task)].ineligibility(task));
                schedules[problem.holder(task)].add(task);
            }
        }
        IntStream.range(problem.firstLesson, problem.firstMeeting)
                .filter(lesson -> problem.workingDay(lesson) >= first && problem.workingDay(lesson) <= last)
                .forEach(lesson -> checkHolder(lesson, schedules[problem.holder(lesson)].absence(lesson)));
        for (PersonSchedule schedule : schedules) {
            IntStream.rangeClosed(first, last)
                    .filter(day -> schedule.count(day) > 0)
                    .forEach(day -> checkDay(schedule, day));
            checkWeeks(schedule);
        }
        TaskBook.of(problem.unit).rooms().forEach(this::checkRoom);
        return findings;
    }

    private void checkHolder(int item, Fault fault) {
        PersonSchedule schedule = schedules[problem.holder(item)];
        int day = problem.workingDay(item);
        LocalDate date = problem.timeline.dates().date(day);
        // The planning itself reports work on a day that the contract leaves free.
        boolean told = fault == Fault.OFF_SHIFT
                && schedule.follows(day)
                && problem.unit
                        .people()
                        .get(schedule.person)
                        .contract()
                        .on(date)
                        .daysOff()
                        .contains(date.getDayOfWeek());
        if (fault != Fault.NONE && !told) {
            String what = fault == Fault.SKILL ? "taskSkill" : fault == Fault.AWAY ? "taskAway" : "taskOffShift";
            report(schedule, Breach.of(what, day, day).at(problem.clockStart[item]));
        }
    }

    private void checkDay(PersonSchedule schedule, int day) {
        for (int i = 0; i < schedule.count(day); i++) {
            int item = schedule.item(day, i);
            IntStream.concat(
                            IntStream.range(0, i).map(before -> schedule.item(day, before)),
                            IntStream.range(0, schedule.isFree(day) ? 0 : schedule.count(day - 1))
                                    .map(before -> schedule.item(day - 1, before)))
                    .filter(other -> schedule.clash(other, item))
                    .map(other -> schedule.between(other, item))
                    .min()
                    .ifPresent(apart -> report(
                            schedule,
                            apart < 0
                                    ? Breach.of("taskOverlap", day, day).at(problem.clockStart[item])
                                    : Breach.of("taskGap", day, day).number(apart, schedule.gap)));
        }
        atLeast(schedule, Breach.of("taskLunch", day, day), schedule.lunchTime(day), schedule.lunchDue(day));
        if (schedule.isFree(day)) {
            atMost(schedule, Breach.of("taskPresent", day, day), schedule.span(day), schedule.mostPresent);
            atMost(schedule, Breach.of("taskWorked", day, day), schedule.worked(day), schedule.mostWorked);
            atLeast(schedule, Breach.of("taskRest", day - 1, day), schedule.restBefore(day), schedule.dailyRest);
            if (!schedule.isFree(day + 1) || day == last) {
                atLeast(schedule, Breach.of("taskRest", day, day + 1), schedule.restAfter(day), schedule.dailyRest);
            }
        }
        if (schedule.isShort(day)) {
            add(
                    Severity.WISH,
                    who(schedule),
                    Breach.of("taskShortDay", day, day).minutes(schedule.span(day), schedule.shortestDay));
        }
    }

    private void checkWeeks(PersonSchedule schedule) {
        IntPredicate hasOwnHours = from -> IntStream.rangeClosed(Math.max(from, first), Math.min(from + 6, last))
                .anyMatch(schedule::isCalledIn);
        for (int monday = schedule.monday(first); monday <= last; monday += 7) {
            if (hasOwnHours.test(monday)) {
                atMost(schedule, Breach.of("taskWeek", monday, monday + 6), schedule.week(monday), schedule.mostWeek);
                if (schedule.daysInWeek(monday) > schedule.mostDays) {
                    report(
                            schedule,
                            Breach.of("taskDays", monday, monday + 6)
                                    .number(schedule.daysInWeek(monday), schedule.mostDays));
                }
            }
        }
        int from = first - 6;
        while (from <= last) {
            int rest = IntStream.range(from, from + 7)
                    .map(schedule::restAround)
                    .max()
                    .orElseThrow();
            boolean broken = rest < schedule.weeklyRest && hasOwnHours.test(from);
            if (broken) {
                report(
                        schedule,
                        Breach.of(rest == 0 ? "taskDayOff" : "taskWeeklyRest", from, from + 6)
                                .minutes(rest, schedule.weeklyRest));
            }
            from += broken ? 7 : 1;
        }
    }

    /** Days in a row that have as many places taken are one finding. */
    private void checkRoom(Room room) {
        Streak.in(TaskBook.of(problem.unit).taken(room, problem.period)).stream()
                .filter(streak -> streak.count() > room.places())
                .forEach(streak -> add(
                        Severity.WISH,
                        List.of(),
                        Breach.of("roomFull", first + streak.first(), first + streak.last())
                                .number(streak.count(), room.places())
                                .naming(List.of(new Code(room.name())))));
    }

    private void atLeast(PersonSchedule schedule, Breach breach, int found, int limit) {
        if (found < limit) {
            report(schedule, breach.minutes(Math.max(0, found), limit));
        }
    }

    private void atMost(PersonSchedule schedule, Breach breach, int found, int limit) {
        if (found > limit) {
            report(schedule, breach.minutes(found, limit));
        }
    }

    private void report(PersonSchedule schedule, Breach breach) {
        add(Severity.BINDING, who(schedule), breach);
    }

    private List<PersonId> who(PersonSchedule schedule) {
        return List.of(problem.unit.people().get(schedule.person).id());
    }

    private void add(Severity severity, List<PersonId> people, Breach breach) {
        DateRange dates = problem.timeline.dates();
        findings.add(new Finding(
                new Source.Team(),
                severity,
                people,
                new Spot.OnDates(new DateRange(dates.date(breach.first()), dates.date(breach.last()))),
                breach));
    }
}
