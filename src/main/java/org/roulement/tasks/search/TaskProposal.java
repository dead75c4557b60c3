package org.roulement.tasks.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.TaskCheck;
import org.roulement.tasks.check.TaskReport;

/**
 * The unit as it would be with a period's tasks given out, and what the checker says of it.
 *
 * @param changed the ids of the tasks that are not in the same hands as before
 * @param leastOpen no plan leaves fewer tasks open
 */
public record TaskProposal(Unit unit, TaskReport report, Set<String> changed, int leastOpen) {
    static TaskProposal of(Unit before, Unit unit, DateRange period, int leastOpen) {
        Map<String, List<PersonId>> were = TaskBook.of(before).tasksIn(period).stream()
                .collect(Collectors.toMap(Task::id, task -> task.people().toList()));
        return new TaskProposal(
                unit,
                TaskCheck.of(unit, period),
                TaskBook.of(unit).tasksIn(period).stream()
                        .filter(task -> !task.people().toList().equals(were.get(task.id())))
                        .map(Task::id)
                        .collect(Collectors.toSet()),
                leastOpen);
    }
}
