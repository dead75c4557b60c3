package org.roulement.tasks.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;

/** Checks who has which task, with no solver. */
public final class TaskCheck {
    private final TaskProblem problem;
    private final PersonSchedule[] schedules;
    private final List<Finding> findings = new ArrayList<>();

    private TaskCheck(TaskProblem problem) {
        this.problem = problem;
        schedules = problem.schedules();
    }

    public static TaskReport of(Unit unit, DateRange period) {
        return new TaskCheck(new TaskProblem(unit, period)).report();
    }

    /** What would keep each person from a task, if it were taken from whoever has it. */
    public static List<Fault> obstacles(Unit unit, Task task) {
        Unit freed = unit.with(
                TaskBook.of(unit).withEachTask(each -> each.id().equals(task.id()) ? each.givenTo(null, false) : each));
        return of(freed, DateRange.of(task.span().workingDay())).open().stream()
                .filter(open -> open.task().id().equals(task.id()))
                .findFirst()
                .orElseThrow()
                .obstacles();
    }

    private IntStream tasks() {
        return IntStream.range(0, problem.tasks.size());
    }

    private TaskReport report() {
        int[] targets = problem.targets();
        List<TaskReport.Load> loads = IntStream.range(0, schedules.length)
                .mapToObj(person -> new TaskReport.Load(
                        tasks().filter(task -> problem.holder(task) == person)
                                .map(problem::length)
                                .sum(),
                        targets[person],
                        tasks().anyMatch(task ->
                                problem.holder(task) == person || schedules[person].obstacle(task) == Fault.NONE)))
                .toList();
        tasks().filter(task -> problem.holder(task) >= 0).forEach(this::take);
        int nights = 0;
        int longDays = 0;
        for (int person = 0; person < schedules.length; person++) {
            for (int day = TaskProblem.MARGIN; day < TaskProblem.MARGIN + problem.period.length(); day++) {
                nights += schedules[person].isNight(day) ? 1 : 0;
                longDays += schedules[person].isLong(day) ? 1 : 0;
                checkDay(person, day);
            }
            checkWeeks(person);
        }
        findings.sort(Comparator.comparingInt(finding -> finding.breach().first()));
        return new TaskReport(
                List.copyOf(findings),
                tasks().filter(task -> problem.holder(task) < 0)
                        .mapToObj(task -> new TaskReport.Open(
                                problem.tasks.get(task),
                                Arrays.stream(schedules)
                                        .map(schedule -> schedule.obstacle(task))
                                        .toList()))
                        .toList(),
                loads,
                nights,
                longDays,
                (int) tasks().filter(
                                task -> problem.holder(task) >= 0 && problem.isOutOfTrade(problem.holder(task), task))
                        .count());
    }

    private void take(int task) {
        int person = problem.holder(task);
        int day = problem.workingDay(task);
        Fault ineligibility = schedules[person].ineligibility(task);
        if (ineligibility != Fault.NONE) {
            report(
                    person,
                    Breach.of(
                                    ineligibility == Fault.SKILL
                                            ? "taskSkill"
                                            : ineligibility == Fault.AWAY ? "taskAway" : "taskOffShift",
                                    day,
                                    day)
                            .at(problem.start[task]));
        }
        schedules[person].add(task);
    }

    private void checkDay(int person, int day) {
        PersonSchedule schedule = schedules[person];
        if (schedule.count(day) == 0) {
            return;
        }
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
                            person,
                            apart < 0
                                    ? Breach.of("taskOverlap", day, day).at(problem.start[item])
                                    : Breach.of("taskGap", day, day).number(apart, schedule.gap)));
        }
        atLeast(person, Breach.of("taskLunch", day, day), schedule.lunchTime(day), schedule.lunchDue(day));
        if (schedule.isFree(day)) {
            int rest = Math.max(schedule.gap, schedule.dailyRest);
            atMost(person, Breach.of("taskPresent", day, day), schedule.present(day), schedule.mostPresent);
            atMost(person, Breach.of("taskWorked", day, day), schedule.worked(day), schedule.mostWorked);
            atLeast(person, Breach.of("taskRest", day - 1, day), schedule.restBefore(day), rest);
            if (!schedule.isFree(day + 1) || day == TaskProblem.MARGIN + problem.period.length() - 1) {
                atLeast(person, Breach.of("taskRest", day, day + 1), schedule.restAfter(day), rest);
            }
        }
    }

    private void checkWeeks(int person) {
        PersonSchedule schedule = schedules[person];
        int end = TaskProblem.MARGIN + problem.period.length();
        IntPredicate hasOwnHours = from -> IntStream.range(Math.max(from, TaskProblem.MARGIN), Math.min(from + 7, end))
                .anyMatch(day -> schedule.isFree(day) && schedule.works(day));
        for (int monday = schedule.monday(TaskProblem.MARGIN); monday < end; monday += 7) {
            if (hasOwnHours.test(monday)) {
                atMost(person, Breach.of("taskWeek", monday, monday + 6), schedule.week(monday), schedule.mostWeek);
            }
        }
        int from = 1;
        while (from < end) {
            int rest = IntStream.range(from, from + 7)
                    .map(schedule::restAround)
                    .max()
                    .orElseThrow();
            boolean broken = rest < schedule.weeklyRest && hasOwnHours.test(from);
            if (broken) {
                report(
                        person,
                        Breach.of(rest == 0 ? "taskDayOff" : "taskWeeklyRest", from, from + 6)
                                .minutes(rest, schedule.weeklyRest));
            }
            from += broken ? 7 : 1;
        }
    }

    private void atLeast(int person, Breach breach, int found, int limit) {
        if (found < limit) {
            report(person, breach.minutes(Math.max(0, found), limit));
        }
    }

    private void atMost(int person, Breach breach, int found, int limit) {
        if (found > limit) {
            report(person, breach.minutes(found, limit));
        }
    }

    private void report(int person, Breach breach) {
        findings.add(new Finding(
                new Source.Team(),
                Severity.BINDING,
                List.of(problem.unit.people().get(person).id()),
                new Spot.OnDates(new DateRange(problem.days.date(breach.first()), problem.days.date(breach.last()))),
                breach));
    }
}
