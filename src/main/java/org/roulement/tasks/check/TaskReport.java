package org.roulement.tasks.check;

import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.roulement.core.rules.check.Finding;
import org.roulement.tasks.Task;

/**
 * What the checker says of a period's tasks.
 *
 * @param findings those of the tasks themselves, and those of the law and the rules on the days that they make
 * @param open the tasks that nobody has
 * @param loads in the order of the unit's people
 */
public record TaskReport(List<Finding> findings, List<Open> open, List<Load> loads, Map<Figure, Integer> figures) {
    /** With what keeps each person from it, in the order of the unit's people. */
    public record Open(Task task, List<Obstacle> obstacles) {}

    /** In minutes. Someone who could take none of the tasks is not {@code counted} in the spread. */
    public record Load(int time, int target, boolean counted) {}

    /** What a plan has fewer of, the better it is. */
    public enum Figure {
        /** The days on which someone comes in for tasks alone. */
        DAYS,
        SHORT_DAYS,
        /** The tasks that go against a preference, and the wishes among the rules that are not met. */
        UNWELCOME,
        /** The tasks that would hold up the next by ending late. */
        TIGHT,
        /** The tasks that learners were to stand beside, and do not. */
        MISSED_LESSONS,
        /** The working days that reach past 21:00. */
        NIGHTS,
        LONG_DAYS,
        OUT_OF_TRADE
    }

    public int count(Figure figure) {
        return figures.getOrDefault(figure, 0);
    }

    public boolean isLawful() {
        return findings.stream().noneMatch(Finding::isBinding);
    }

    /** The highest less the lowest of each person's task time minus their target. */
    public Duration spread() {
        IntSummaryStatistics over = loads.stream()
                .filter(Load::counted)
                .mapToInt(load -> load.time() - load.target())
                .summaryStatistics();
        return Duration.ofMinutes(over.getCount() == 0 ? 0 : over.getMax() - over.getMin());
    }
}
