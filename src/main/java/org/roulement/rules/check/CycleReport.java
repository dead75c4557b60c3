package org.roulement.rules.check;

import java.util.List;
import org.roulement.rules.Cost;

/**
 * What the checker makes of a unit's cycles.
 *
 * @param worstDays for each usual need, its worst headcount on each weekday, Monday first
 * @param weeks the span of the two totals, after which everything repeats
 */
public record CycleReport(
        List<Finding> findings, List<List<Headcount>> worstDays, int weeks, int uncovered, int belowTarget, Cost cost) {
    public int broken() {
        return (int) findings.stream().filter(Finding::isBinding).count();
    }
}
