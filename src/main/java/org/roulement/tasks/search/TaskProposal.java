package org.roulement.tasks.search;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.check.TaskCheck;
import org.roulement.tasks.check.TaskProblem;
import org.roulement.tasks.check.TaskReport;

/**
 * The unit as it would be with a period's tasks given out, and what the checker says of it.
 *
 * @param changed the ids of the tasks that are not in the same hands as before
 * @param leastOpen no plan leaves fewer tasks open
 */
public record TaskProposal(Unit unit, TaskReport report, Set<String> changed, int leastOpen) {
    static TaskProposal of(TaskProblem problem, int[] holders, int leastOpen) {
        Unit unit = problem.given(holders);
        return new TaskProposal(
                unit,
                TaskCheck.of(unit, problem.period),
                IntStream.range(0, holders.length)
                        .filter(task -> holders[task] != problem.holder(task))
                        .mapToObj(task -> problem.tasks.get(task).id())
                        .collect(Collectors.toSet()),
                leastOpen);
    }
}
