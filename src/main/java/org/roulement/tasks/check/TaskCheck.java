package org.roulement.tasks.check;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskEdits;

/** Checks who has which task, with no solver. */
public final class TaskCheck {
    private final TaskProblem problem;
    private final PersonSchedule[] schedules;

    private TaskCheck(TaskProblem problem) {
        this.problem = problem;
        schedules = problem.schedules();
    }

    public static TaskReport of(Unit unit, DateRange period) {
        return new TaskCheck(new TaskProblem(unit, period)).report();
    }

    /**
     * What the planning's own check cannot know: the faults of the tasks themselves, and the days that have some open.
     */
    public static List<Finding> alerts(Unit unit, DateRange period) {
        TaskProblem problem = new TaskProblem(unit, period, false);
        Map<LocalDate, Long> open = problem.tasks.stream()
                .filter(task -> task.person() == null)
                .collect(Collectors.groupingBy(task -> task.span().workingDay(), Collectors.counting()));
        return Stream.concat(
                        TaskFindings.placing(problem, problem.schedules()).stream(),
                        open.entrySet().stream()
                                .map(day -> new Finding(
                                        new Source.Team(),
                                        Severity.GAP,
                                        List.of(),
                                        new Spot.OnDates(DateRange.of(day.getKey())),
                                        Breach.of("tasksOpen", 0, 0)
                                                .number(day.getValue().intValue(), 0))))
                .toList();
    }

    /** What would keep each person from a task, if it were taken from whoever has it. */
    public static List<Obstacle> obstacles(Unit unit, Task task) {
        LocalDate monday = task.span().workingDay().with(DayOfWeek.MONDAY);
        return of(TaskEdits.give(unit, task, null), new DateRange(monday, monday.plusDays(6))).open().stream()
                .filter(open -> open.task().id().equals(task.id()))
                .findFirst()
                .orElseThrow()
                .obstacles();
    }

    private IntStream tasks() {
        return IntStream.range(0, problem.tasks.size());
    }

    private IntStream days() {
        return IntStream.rangeClosed(problem.timeline.first(), problem.timeline.last());
    }

    private TaskReport report() {
        int[] targets = problem.targets();
        List<TaskReport.Load> loads = IntStream.range(0, schedules.length)
                .mapToObj(person -> new TaskReport.Load(
                        tasks().filter(task -> problem.holder(task) == person)
                                .map(problem::length)
                                .sum(),
                        targets[person],
                        tasks().anyMatch(task -> problem.holder(task) == person || !schedules[person].excludes(task))))
                .toList();
        List<Finding> findings = Stream.concat(TaskFindings.placing(problem, schedules).stream(), ofRules())
                .sorted(Finding.GRAVEST_FIRST)
                .toList();
        Map<TaskReport.Figure, Integer> figures = new EnumMap<>(TaskReport.Figure.class);
        Arrays.stream(TaskReport.Figure.values()).forEach(figure -> figures.put(figure, count(figure)));
        for (PersonSchedule schedule : schedules) {
            schedule.rules().settle();
            schedule.rules().setStrict(true);
        }
        return new TaskReport(
                findings,
                tasks().filter(task -> problem.holder(task) < 0)
                        .mapToObj(task -> new TaskReport.Open(
                                problem.tasks.get(task),
                                Arrays.stream(schedules)
                                        .map(schedule -> schedule.obstacle(task))
                                        .toList()))
                        .toList(),
                loads,
                figures);
    }

    /** The planning's findings about those who come in for tasks. */
    private Stream<Finding> ofRules() {
        Set<PersonId> called = Arrays.stream(schedules)
                .filter(schedule -> days().anyMatch(day -> schedule.follows(day) && schedule.works(day)))
                .map(schedule -> problem.unit.people().get(schedule.person).id())
                .collect(Collectors.toSet());
        LoweredPlanning lowered = problem.lowered;
        return lowered == null || called.isEmpty()
                ? Stream.empty()
                : new PlanningCheck(lowered)
                        .check(problem.unit).findings().stream()
                                .filter(finding -> !Collections.disjoint(finding.people(), called));
    }

    private int count(TaskReport.Figure figure) {
        IntStream given = tasks().filter(task -> problem.holder(task) >= 0);
        return switch (figure) {
            case DAYS -> daysWhere(PersonSchedule::isCalledIn);
            case SHORT_DAYS -> daysWhere(PersonSchedule::isShort);
            case NIGHTS -> daysWhere(PersonSchedule::isNight);
            case LONG_DAYS -> daysWhere(PersonSchedule::isLong);
            case TIGHT ->
                Arrays.stream(schedules)
                        .flatMapToInt(schedule -> days().map(schedule::tight))
                        .sum();
            case UNWELCOME ->
                given.map(task -> problem.unwelcome(task)[problem.holder(task)]).sum()
                        + Arrays.stream(schedules)
                                .mapToInt(schedule -> schedule.rules().refused())
                                .sum();
            case MISSED_LESSONS ->
                Lesson.wanted(problem).stream().mapToInt(Lesson::missing).sum();
            case OUT_OF_TRADE ->
                (int) given.filter(task -> problem.isOutOfTrade(problem.holder(task), task))
                        .count();
        };
    }

    private int daysWhere(BiPredicate<PersonSchedule, Integer> test) {
        return Arrays.stream(schedules)
                .mapToInt(schedule ->
                        (int) days().filter(day -> test.test(schedule, day)).count())
                .sum();
    }
}
