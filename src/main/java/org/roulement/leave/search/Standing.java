package org.roulement.leave.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;

/**
 * How the period stands with only the pinned requests granted. Leave is not blamed for what is wrong already.
 *
 * @param gaps the places that are empty
 * @param allowed how many may be, in all
 */
record Standing(List<Absence> pinned, PlanningReport report, Map<Capacity.Slot, Integer> gaps, int allowed) {
    static Standing of(List<Absence> pinned, PlanningProposal planning, Campaign terms) {
        return new Standing(
                pinned,
                planning.report(),
                gapsOf(planning),
                Math.max(terms.gaps(), planning.report().uncovered()));
    }

    static Map<Capacity.Slot, Integer> gapsOf(PlanningProposal planning) {
        Map<Capacity.Slot, Integer> gaps = new LinkedHashMap<>();
        List<List<Headcount>> counts = planning.report().headcounts();
        IntStream.range(0, counts.size())
                .forEach(day -> counts.get(day).stream()
                        .filter(count -> count.missing() > 0)
                        .forEach(count -> gaps.merge(
                                new Capacity.Slot(
                                        planning.period().date(day),
                                        count.cover().need().subject()),
                                count.missing(),
                                Integer::sum)));
        return gaps;
    }

    int gapsIn(Set<Capacity.Slot> slots) {
        return gaps.entrySet().stream()
                .filter(gap -> slots.contains(gap.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** The places that are emptier in another planning. */
    List<Capacity.Slot> newGaps(PlanningProposal other) {
        return gapsOf(other).entrySet().stream()
                .filter(gap -> gap.getValue() > gaps.getOrDefault(gap.getKey(), 0))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** How many more gaps the requests may bring. */
    int spareGaps() {
        return allowed - report.uncovered();
    }

    boolean accepts(PlanningReport other) {
        return other.broken() <= report.broken() && other.uncovered() <= allowed;
    }
}
