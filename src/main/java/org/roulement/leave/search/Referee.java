package org.roulement.leave.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Says whether some leave can be granted: at once by the limits, or for certain by adapting the planning to it. */
final class Referee {
    final GrantRequest request;
    final Standing standing;

    /** The campaign's terms, then what the team can cover, then what has been learnt. */
    final List<Limit> limits = new ArrayList<>();

    /** The planning that the standing is of. */
    final PlanningProposal baseline;

    Referee(GrantRequest request, List<Absence> pinned, Search search) {
        this.request = request;
        baseline = adapted(pinned, null, search, report -> report.broken() == 0 && report.uncovered() == 0);
        standing = Standing.of(pinned, baseline, request.terms());
    }

    static List<Absence> absences(Collection<LeaveRequest> requests) {
        return requests.stream().map(LeaveRequest::absence).toList();
    }

    /** Adapts until the planning is acceptable, from the shifts of an earlier one where they help. */
    PlanningProposal tried(List<Absence> leave, @Nullable Unit start, Search search) {
        return adapted(leave, start, search, standing::accepts);
    }

    private PlanningProposal adapted(
            List<Absence> leave, @Nullable Unit start, Search search, Predicate<PlanningReport> enough) {
        return adapting(leave, start, search, proposal -> {
                    if (enough.test(proposal.report())) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow();
    }

    Outcome<PlanningProposal> adapting(
            List<Absence> leave, @Nullable Unit start, Search search, Consumer<PlanningProposal> listener) {
        RelaxRequest adapting = request.adapting(leave);
        return Relaxation.relax(
                start == null
                        ? adapting
                        : adapting.startingFrom(start.edit()
                                .absences(adapting.unit().absences())
                                .build()),
                search,
                listener);
    }

    /** What rules one more absence out, with no need to try it. */
    Optional<Refusal> certainObstacle(Absence added, List<Absence> others) {
        return obstacle(added, others, limit -> !limit.estimate, standing.spareGaps());
    }

    /** The same by any limit, and with no more gaps than there are anyway. */
    Optional<Refusal> likelyObstacle(Absence added, List<Absence> others) {
        return obstacle(added, others, limit -> true, 0);
    }

    boolean isLikelyFree(Absence added, List<Absence> others) {
        return limits.stream().noneMatch(limit -> limit.stops(added, others, standing, standing.spareGaps()));
    }

    /** The first cause, over the run of days on which it holds. */
    private Optional<Refusal> obstacle(Absence added, List<Absence> others, Predicate<Limit> which, int moreGaps) {
        return limits.stream()
                .filter(limit -> which.test(limit) && limit.stops(added, others, standing, moreGaps))
                .map(limit -> limit.refusal)
                .reduce(Referee::extended);
    }

    private static Refusal extended(Refusal first, Refusal next) {
        DateRange days = first.days();
        DateRange more = next.days();
        return first.cause() == next.cause()
                        && days != null
                        && more != null
                        && more.length() <= days.length()
                        && days.widened(1).overlaps(more)
                ? Refusal.of(first.cause(), days.spanning(more), first.number())
                : first;
    }

    /** Why a planning that was tried for one more absence is not acceptable. */
    Refusal failure(Absence added, PlanningProposal failed) {
        if (failed.report().uncovered() <= standing.allowed()) {
            return Refusal.of(Refusal.Cause.RULE);
        }
        return Refusal.of(
                Refusal.Cause.COVER,
                Standing.gapsOf(failed).keySet().stream()
                        .map(Capacity.Slot::date)
                        .filter(added.dates()::contains)
                        .map(DateRange::of)
                        .reduce(DateRange::spanning)
                        .orElse(added.dates()),
                0);
    }
}
