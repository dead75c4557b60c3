package org.roulement.leave.search;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Wish;

/**
 * A proposal for a campaign.
 *
 * @param unit with the granted requests as absences, the others refused for their reasons, and the planning adapted
 */
public record Decision(Unit unit, PlanningReport report, List<Wish> wishes, Set<LeaveRequest> granted) {
    /** How many wishes got their choice of each rank. */
    public SortedMap<Integer, Long> byRank() {
        return granted.stream().collect(Collectors.groupingBy(LeaveRequest::rank, TreeMap::new, Collectors.counting()));
    }

    public int unserved() {
        return wishes.size() - granted.size();
    }
}
