package org.roulement.core.rules.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.roulement.core.rules.Cost;
import org.roulement.core.work.Need;

/**
 * What the checker makes of a unit's cycles.
 *
 * @param headcounts of each usual need on each day from the unit's start, in order of day
 * @param weeks the span of those days and of the two totals, after which everything repeats
 */
public record CycleReport(
        List<Finding> findings, List<Headcount> headcounts, int weeks, int uncovered, int belowTarget, Cost cost) {
    public int broken() {
        return (int) findings.stream().filter(Finding::isBinding).count();
    }

    /** For each need, its worst headcount on each day of a period that repeats: 7 for the days of the week. */
    public List<List<Headcount>> worstDays(int period) {
        Map<Need, Map<Integer, Headcount>> worst = new LinkedHashMap<>();
        headcounts.forEach(count -> worst.computeIfAbsent(count.cover().need(), need -> new TreeMap<>())
                .merge(count.cover().day() % period, count, Headcount::worse));
        return worst.values().stream().map(days -> List.copyOf(days.values())).toList();
    }
}
