package org.roulement.leave.search;

import java.util.List;
import java.util.Set;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.leave.Wish;
import org.roulement.planning.search.PlanningProposal;

/** Which choices are granted, and a planning that covers them. */
record Sharing(Set<LeaveRequest> granted, PlanningProposal planning) {
    List<Absence> leave() {
        return Referee.absences(granted);
    }

    boolean serves(Wish wish) {
        return wish.among(granted).isPresent();
    }

    /** The choices of a wish that are better than what it gets. */
    List<LeaveRequest> missed(Wish wish) {
        int rank = wish.among(granted).map(LeaveRequest::rank).orElse(Integer.MAX_VALUE);
        return Lists.without(wish.choices(), choice -> choice.rank() >= rank);
    }

    /** What is granted to the other wishes. */
    List<LeaveRequest> others(Wish wish) {
        return Lists.without(List.copyOf(granted), wish.choices()::contains);
    }
}
