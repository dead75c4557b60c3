package org.roulement.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Tasks;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.TaskProblem;

class ColumnBoundTest {
    private static int bound(TaskAssignment fixed) {
        return ColumnBound.leastOpen(fixed, fixed.open().toArray(), fixed.holder, Units.search());
    }

    /** The fewest open of every way to give out the tasks from one on. */
    private static int fewest(TaskAssignment assignment, int task) {
        if (task == assignment.tasks) {
            boolean lawful = IntStream.range(0, task)
                    .allMatch(each -> assignment.holder[each] < 0
                            || assignment.schedules[assignment.holder[each]].fault(assignment.problem.workingDay(each))
                                    == Fault.NONE);
            return lawful ? (int) assignment.open().count() : task;
        }
        int fewest = fewest(assignment, task + 1);
        for (int person : assignment.takers[task]) {
            assignment.give(task, person);
            fewest = Math.min(fewest, fewest(assignment, task + 1));
            assignment.give(task, -1);
        }
        return fewest;
    }

    @Test
    void itIsNeverAboveAnExhaustiveSearchAndNearlyAlwaysMeetsIt() {
        int met = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Unit unit = Tasks.open(
                    2,
                    IntStream.range(0, 8)
                            .mapToObj(task -> {
                                LocalTime start = LocalTime.of(6, 0).plusMinutes(30L * random.nextInt(32));
                                return (1 + random.nextInt(3)) + " " + start + " "
                                        + start.plusMinutes(30L * (1 + random.nextInt(8)));
                            })
                            .collect(Collectors.joining(", ")));
            unit = seed % 2 == 0 ? Units.lawful(unit) : Units.with(unit, "'ownTaskTerms': {'ann': {'mostDays': 2}}");
            TaskAssignment fixed = new TaskAssignment(new TaskProblem(unit, Tasks.WEEK), true);

            int bound = bound(fixed);
            int fewest = fewest(fixed, 0);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(fewest);
            met += bound == fewest ? 1 : 0;
        }
        assertThat(met).isGreaterThanOrEqualTo(27);
    }

    /** No group of its tasks that exclude each other outnumbers the people who could take them. */
    @Test
    void itDecidesAWeekThatCliquesDoNot() {
        TaskAssignment week = new TaskAssignment(new TaskProblem(Weeks.numbered(344), Weeks.WEEK), true);
        int tuesday = week.problem.timeline.first() + 1;

        assertThat(ColumnBound.leastOpen(
                        week,
                        week.open()
                                .filter(task -> week.problem.workingDay(task) == tuesday)
                                .toArray(),
                        week.holder,
                        Units.search()))
                .isOne();
    }
}
