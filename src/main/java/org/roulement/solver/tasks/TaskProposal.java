package org.roulement.solver.tasks;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.model.Unit;
import org.roulement.rules.tasks.Caseload;
import org.roulement.rules.tasks.TaskCheck;
import org.roulement.rules.tasks.TaskReport;

/**
 * The unit as it would be with a period's tasks given out, and what the checker says of it.
 *
 * @param changed the ids of the tasks that are not in the same hands as before
 * @param leastOpen no plan leaves fewer tasks open
 */
public record TaskProposal(Unit unit, TaskReport report, Set<String> changed, int leastOpen) {
    static TaskProposal of(Caseload load, int[] holders, int leastOpen) {
        Unit unit = load.given(holders);
        return new TaskProposal(
                unit,
                TaskCheck.of(unit, load.period),
                IntStream.range(0, holders.length)
                        .filter(task -> holders[task] != load.holder(task))
                        .mapToObj(task -> load.tasks.get(task).id())
                        .collect(Collectors.toSet()),
                leastOpen);
    }
}
