package org.roulement.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.Tasks;
import org.roulement.tasks.check.TaskCheck;

/** Tasks beside shifts, in one unit. */
class TasksInThePlanningTest {
    /** Ann follows a cycle. Bob has none, and tasks on five days. */
    private static Unit mixed() {
        Unit ward = Units.with(Units.lawful(Units.alone("M M M M M - -")), """
                'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob'}],
                'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 0]}]""");
        TaskBook book =
                TaskBook.of(Tasks.open(1, "1 08:00 12:00, 2 08:00 12:00, 3 08:00 12:00, 4 08:00 12:00, 5 08:00 12:00"));
        return ward.with(book.withEachTask(task -> task.givenTo(Units.BOB, false)));
    }

    private static PlanningProposal adapted(Unit unit) {
        return Relaxation.relax(new RelaxRequest(unit, Tasks.WEEK), Units.search(), better -> {})
                .proposal()
                .orElseThrow();
    }

    @Test
    void adaptingCountsDaysOfTasksInARun() {
        Unit unit = Units.ruled(mixed(), "{'rule': 'request', 'who': ['ann'], 'date': '2027-01-09', 'of': ['off']}");
        assertThat(adapted(unit).report().uncovered()).isZero();

        PlanningProposal limited = adapted(unit.edit()
                .rules(Lists.plus(
                        unit.rules(),
                        Units.ruled(unit, "{'rule': 'run', 'of': ['work'], 'max': 5}")
                                .rules()
                                .get(0)))
                .build());
        assertThat(limited.report().broken()).isZero();
        assertThat(limited.report().uncovered()).isOne();
        assertThat(TaskBook.of(limited.unit())).isEqualTo(TaskBook.of(unit));
    }

    @Test
    void everyKindOfRuleIsCheckedAndWordedOnDaysOfTasks() {
        Unit unit = mixed();
        Unit ruled = unit.edit()
                .rules(Catalogue.ofUnits().stream()
                        .flatMap(kind -> kind.examples(new Samples(unit, Units.START)).stream())
                        .map(rule -> rule.scope().equals(Scope.EVERYONE)
                                ? rule
                                : rule.withScope(Scope.of(List.of(Units.ANN, Units.BOB))))
                        .toList())
                .build();

        assertThat(Units.said(ruled, TaskCheck.of(ruled, Tasks.WEEK).findings()))
                .contains("Bob · Wed 6 Jan: Work, which was not wanted.");
    }

    @Test
    void leaveIsGrantedThoughItLeavesATaskToRepair() {
        Unit away = Units.away(mixed(), new Absence(Units.BOB, DateRange.of(Units.START), Absence.ANNUAL_LEAVE));

        assertThat(adapted(away).report().broken()).isZero();
        assertThat(PlanningCheck.whole(away, Tasks.WEEK).broken()).isOne();
    }
}
