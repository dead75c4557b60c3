package org.roulement.tasks.check;

import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.roulement.core.rules.check.Finding;
import org.roulement.tasks.Task;

/**
 * What the checker says of a period's tasks.
 *
 * @param open the tasks that nobody has
 * @param loads in the order of the unit's people
 * @param nights the working days that reach past 21:00
 */
public record TaskReport(
        List<Finding> findings, List<Open> open, List<Load> loads, int nights, int longDays, int outOfTrade) {
    /** With what keeps each person from it, in the order of the unit's people. */
    public record Open(Task task, List<Fault> obstacles) {}

    /** In minutes. Someone who could take none of the tasks is not {@code counted} in the spread. */
    public record Load(int time, int target, boolean counted) {}

    /** The highest less the lowest of each person's task time minus their target. */
    public Duration spread() {
        IntSummaryStatistics over = loads.stream()
                .filter(Load::counted)
                .mapToInt(load -> load.time() - load.target())
                .summaryStatistics();
        return Duration.ofMinutes(over.getCount() == 0 ? 0 : over.getMax() - over.getMin());
    }
}
