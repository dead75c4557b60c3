package org.roulement.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.Tasks;
import org.roulement.tasks.check.TaskCheck;
import org.roulement.tasks.check.TaskReport;
import org.roulement.tasks.check.TaskReport.Figure;

class TaskGoalsTest {
    private static Search brief() {
        return new Search(Duration.ofMillis(120), 1);
    }

    private static TaskProposal plan(Unit unit, DateRange week) {
        return TaskSolver.plan(unit, week, brief(), better -> {}).proposal().orElseThrow();
    }

    private static TaskProposal plan(Unit unit, String keys) {
        return plan(Units.with(unit, keys), Tasks.WEEK);
    }

    private static List<String> anns(TaskProposal proposal) {
        return TaskBook.of(proposal.unit()).tasks().stream()
                .filter(task -> Units.ANN.equals(task.person()))
                .map(Task::id)
                .toList();
    }

    @Test
    void aQuotaLeavesTwoTasksOpenAndIsNamed() {
        Unit unit = Units.fixture("tasks-four-days");
        TaskProposal proposal = TaskSolver.plan(unit, Tasks.WEEK, Units.search(), better -> {})
                .proposal()
                .orElseThrow();

        assertThat(proposal.report().findings()).isEmpty();
        assertThat(proposal.leastOpen()).isEqualTo(2);
        assertThat(proposal.report().open())
                .hasSize(2)
                .allSatisfy(open ->
                        assertThat(new TaskWords(Units.ENGLISH, unit).why(open)).contains("At most 4"));
    }

    @Test
    void aRuleThatNeedsTwoDaysTogetherIsKept() {
        TaskProposal proposal = plan(
                Tasks.open(2, "1 08:00 09:00, 2 08:00 09:00, 6 08:00 09:00, 7 08:00 09:00"),
                "'rules': [{'rule': 'whole-weekends'}]");

        assertThat(proposal.report().open()).isEmpty();
        assertThat(proposal.report().findings()).isEmpty();
        assertThat(plan(Tasks.open(2, "1 08:00 09:00, 6 08:00 09:00"), "'rules': [{'rule': 'whole-weekends'}]")
                        .report()
                        .open())
                .extracting(open -> open.task().id())
                .containsExactly("t1");
    }

    @Test
    void aContractLimitsTheDaysOfItsPeople() {
        TaskProposal proposal = plan(
                Tasks.open(2, "1 08:00 09:00, 2 08:00 09:00, 3 08:00 09:00, 4 08:00 09:00"),
                "'taskContracts': [{'name': 'Students', 'terms': {'mostDays': 1}, 'people': ['ann']}]");

        assertThat(anns(proposal)).hasSize(1);
        assertThat(proposal.report().open()).isEmpty();
    }

    @Test
    void threePeopleAreNotCalledInForNinetyMinutes() {
        Unit unit = Tasks.open(3, "1 08:00 09:30, 1 09:40 11:10, 1 11:20 12:50");
        assertThat(plan(unit, Tasks.WEEK).report().count(Figure.DAYS)).isEqualTo(3);

        TaskReport report = plan(unit, "'taskTerms': {'shortestDay': 180}").report();
        assertThat(report.count(Figure.DAYS)).isOne();
        assertThat(report.findings()).isEmpty();
    }

    @Test
    void aShortDayThatCannotBeHelpedIsAnAlertAndTheTaskIsStillDone() {
        TaskProposal proposal = plan(Tasks.open(1, "1 08:00 09:30"), "'taskTerms': {'shortestDay': 180}");

        assertThat(proposal.report().isLawful()).isTrue();
        assertThat(Units.said(proposal.unit(), proposal.report().findings()))
                .singleElement()
                .asString()
                .contains("Comes in for only");
    }

    @Test
    void preferencesAndWishesDecideBetweenEqualLoads() {
        Unit unit = Tasks.open(2, "1 08:00 09:00, 2 08:00 09:00, 3 08:00 09:00, 4 08:00 09:00");

        assertThat(anns(plan(unit, """
                'taskPreferences': {'ann': {'likes': ['Task 3'], 'avoids': ['Task 0']}},
                'rules': [{'rule': 'availability', 'who': ['ann'], 'of': ['work'], 'weekdays': ['TUE'], 'force': 'if-possible-not'}]
                """))).containsExactly("t2", "t3");
    }

    @Test
    void aPlanLeavesRoomForATaskToRunLate() {
        Unit unit = Tasks.open(2, "1 08:00 09:00, 1 09:10 10:10, 1 10:20 11:20, 1 11:30 12:30");

        assertThat(anns(plan(unit, "'taskTerms': {'late': 30}"))).isIn(List.of("t0", "t2"), List.of("t1", "t3"));
    }

    @Test
    void whatALateTaskHoldsUpGoesToSomeoneElse() {
        Unit unit = Tasks.open(2, "1 08:00 09:00, 1 09:10 10:10");
        unit = unit.with(TaskBook.of(unit).withEachTask(task -> task.givenTo(Units.ANN, false)));
        Unit late = TaskEdits.delay(unit, TaskBook.of(unit).tasks().get(0), 20);

        TaskProposal repaired = TaskSolver.repair(late, Tasks.WEEK, brief(), better -> {})
                .proposal()
                .orElseThrow();
        assertThat(repaired.changed()).containsExactly("t1");
        assertThat(repaired.report().open()).isEmpty();
    }

    @Test
    void whoeverDidMoreLastWeekDoesLess() {
        Unit unit = Tasks.open(2, "0 08:00 10:00, 2 08:00 09:00, 3 08:00 09:00, 4 08:00 09:00, 5 08:00 09:00");
        Unit before = TaskEdits.give(unit, TaskBook.of(unit).tasks().get(0), Units.ANN);

        assertThat(anns(plan(before, Tasks.WEEK))).hasSize(1 + 2);
        assertThat(anns(plan(before, "'taskTerms': {'evenWeeks': 2}"))).hasSize(1 + 1);
    }

    @Test
    void otherPlansLeanTheirOwnWay() {
        Unit unit = Tasks.open(2, "1 08:00 09:00, 1 10:00 11:00");
        TaskProposal first = plan(unit, Tasks.WEEK);
        TaskProposal other = TaskSolver.leaning(unit, Tasks.WEEK, first, Leaning.FEW_DAYS, brief());

        assertThat(first.report().count(Figure.DAYS)).isEqualTo(2);
        assertThat(other.report().count(Figure.DAYS)).isOne();
        assertThat(other.changed()).hasSize(2);
    }

    @Test
    void aLearnerStandsBesideAHolderUntilSheIsAway() {
        Unit unit = Tasks.open(2, "1 08:00 09:00 ECG MRI, 2 08:00 09:00 ECG MRI, 3 08:00 09:00 ECG MRI")
                .withPeople(person -> person.withSkills(
                        person.id().equals(Units.ANN) ? List.of("ECG") : List.of("ECG", "MRI"), Map.of()));
        TaskProposal proposal = plan(unit, "'taskPreferences': {'ann': {'learns': {'MRI': 2}}}");
        Function<Unit, List<Task>> lessons =
                planned -> Lists.without(TaskBook.of(planned).tasks(), task -> !Units.ANN.equals(task.learner()));

        assertThat(anns(proposal)).isEmpty();
        assertThat(lessons.apply(proposal.unit())).hasSize(2);
        assertThat(Planning.of(proposal.unit(), Tasks.WEEK).worked(0)).isEqualTo(Duration.ofHours(2));
        assertThat(lessons.apply(plan(proposal.unit(), Tasks.WEEK).unit())).hasSize(2);

        LocalDate date = lessons.apply(proposal.unit()).get(0).span().workingDay();
        Unit ill = Units.away(proposal.unit(), new Absence(Units.ANN, DateRange.of(date), Absence.SICKNESS));
        assertThat(TaskCheck.of(ill, Tasks.WEEK).findings())
                .extracting(finding -> finding.breach().what())
                .containsExactly("taskAway");
        assertThat(lessons.apply(TaskSolver.repair(ill, Tasks.WEEK, brief(), better -> {})
                        .proposal()
                        .orElseThrow()
                        .unit()))
                .hasSize(2)
                .noneMatch(task -> task.span().workingDay().equals(date));
    }
}
