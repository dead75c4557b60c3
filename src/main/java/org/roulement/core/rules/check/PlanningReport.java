package org.roulement.core.rules.check;

import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.Cost;
import org.roulement.core.work.Need;

/**
 * What the checker makes of a period.
 *
 * @param headcounts by the rank of their day in the period
 * @param changed the cells that differ from the cycle, absences aside
 * @param weekendsOff the whole weekends off of each person, by rank
 */
public record PlanningReport(
        List<Finding> findings, List<List<Headcount>> headcounts, int changed, List<Integer> weekendsOff, Cost cost) {
    public int uncovered() {
        return headcounts.stream()
                .flatMap(List::stream)
                .mapToInt(Headcount::missing)
                .sum();
    }

    public int broken() {
        return (int) findings.stream().filter(Finding::isBinding).count();
    }

    /** What the period's needs are for, in the order that they come. */
    public List<Need.Subject> subjects() {
        return headcounts.stream()
                .flatMap(List::stream)
                .map(count -> count.cover().need().subject())
                .distinct()
                .toList();
    }

    /** A need at a time of day has several headcounts a day. */
    public Optional<Headcount> worst(int day, Need.Subject subject) {
        return headcounts.get(day).stream()
                .filter(count -> count.cover().need().subject().equals(subject))
                .reduce(Headcount::worse);
    }
}
