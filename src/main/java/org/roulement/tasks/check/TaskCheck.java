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
    private final Caseload load;
    private final Diary[] diaries;
    private final List<Finding> findings = new ArrayList<>();

    private TaskCheck(Caseload load) {
        this.load = load;
        diaries = load.diaries();
    }

    public static TaskReport of(Unit unit, DateRange period) {
        return new TaskCheck(new Caseload(unit, period)).report();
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
        return IntStream.range(0, load.tasks.size());
    }

    private TaskReport report() {
        int[] targets = load.targets();
        List<TaskReport.Load> loads = IntStream.range(0, diaries.length)
                .mapToObj(person -> new TaskReport.Load(
                        tasks().filter(task -> load.holder(task) == person)
                                .map(load::length)
                                .sum(),
                        targets[person],
                        tasks().anyMatch(task ->
                                load.holder(task) == person || diaries[person].obstacle(task) == Fault.NONE)))
                .toList();
        tasks().filter(task -> load.holder(task) >= 0).forEach(this::take);
        int nights = 0;
        int longDays = 0;
        for (int person = 0; person < diaries.length; person++) {
            for (int day = Caseload.MARGIN; day < Caseload.MARGIN + load.period.length(); day++) {
                nights += diaries[person].isNight(day) ? 1 : 0;
                longDays += diaries[person].isLong(day) ? 1 : 0;
                checkDay(person, day);
            }
            checkWeeks(person);
        }
        findings.sort(Comparator.comparingInt(finding -> finding.breach().first()));
        return new TaskReport(
                List.copyOf(findings),
                tasks().filter(task -> load.holder(task) < 0)
                        .mapToObj(task -> new TaskReport.Open(
                                load.tasks.get(task),
                                Arrays.stream(diaries)
                                        .map(diary -> diary.obstacle(task))
                                        .toList()))
                        .toList(),
                loads,
                nights,
                longDays,
                (int) tasks().filter(task -> load.holder(task) >= 0 && load.isOutOfTrade(load.holder(task), task))
                        .count());
    }

    private void take(int task) {
        int person = load.holder(task);
        int day = load.workingDay(task);
        Fault bar = diaries[person].bar(task);
        if (bar != Fault.NONE) {
            report(
                    person,
                    Breach.of(
                                    bar == Fault.SKILL ? "taskSkill" : bar == Fault.AWAY ? "taskAway" : "taskOffShift",
                                    day,
                                    day)
                            .at(load.start[task]));
        }
        diaries[person].add(task);
    }

    private void checkDay(int person, int day) {
        Diary diary = diaries[person];
        if (diary.count(day) == 0) {
            return;
        }
        for (int i = 0; i < diary.count(day); i++) {
            int item = diary.item(day, i);
            IntStream.concat(
                            IntStream.range(0, i).map(before -> diary.item(day, before)),
                            IntStream.range(0, diary.isFree(day) ? 0 : diary.count(day - 1))
                                    .map(before -> diary.item(day - 1, before)))
                    .filter(other -> diary.clash(other, item))
                    .map(other -> diary.between(other, item))
                    .min()
                    .ifPresent(apart -> report(
                            person,
                            apart < 0
                                    ? Breach.of("taskOverlap", day, day).at(load.start[item])
                                    : Breach.of("taskGap", day, day).number(apart, diary.gap)));
        }
        atLeast(person, Breach.of("taskLunch", day, day), diary.lunchTime(day), diary.lunchDue(day));
        if (diary.isFree(day)) {
            int rest = Math.max(diary.gap, diary.dailyRest);
            atMost(person, Breach.of("taskPresent", day, day), diary.present(day), diary.mostPresent);
            atMost(person, Breach.of("taskWorked", day, day), diary.worked(day), diary.mostWorked);
            atLeast(person, Breach.of("taskRest", day - 1, day), diary.restBefore(day), rest);
            if (!diary.isFree(day + 1) || day == Caseload.MARGIN + load.period.length() - 1) {
                atLeast(person, Breach.of("taskRest", day, day + 1), diary.restAfter(day), rest);
            }
        }
    }

    private void checkWeeks(int person) {
        Diary diary = diaries[person];
        int end = Caseload.MARGIN + load.period.length();
        IntPredicate hasOwnHours = from -> IntStream.range(Math.max(from, Caseload.MARGIN), Math.min(from + 7, end))
                .anyMatch(day -> diary.isFree(day) && diary.works(day));
        for (int monday = diary.monday(Caseload.MARGIN); monday < end; monday += 7) {
            if (hasOwnHours.test(monday)) {
                atMost(person, Breach.of("taskWeek", monday, monday + 6), diary.week(monday), diary.mostWeek);
            }
        }
        int from = 1;
        while (from < end) {
            int rest =
                    IntStream.range(from, from + 7).map(diary::restAround).max().orElseThrow();
            boolean broken = rest < diary.weeklyRest && hasOwnHours.test(from);
            if (broken) {
                report(
                        person,
                        Breach.of(rest == 0 ? "taskDayOff" : "taskWeeklyRest", from, from + 6)
                                .minutes(rest, diary.weeklyRest));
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
                List.of(load.unit.people().get(person).id()),
                new Spot.OnDates(new DateRange(load.days.date(breach.first()), load.days.date(breach.last()))),
                breach));
    }
}
