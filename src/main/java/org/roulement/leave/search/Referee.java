package org.roulement.leave.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.leave.Leave;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Says whether some leave can be granted: at once by the limits, or for certain by adapting the planning to it. */
final class Referee {
    /** In hundredths. Even the smallest team has the whole planning to read and to check. */
    private static final int LEAST_SHARE = 40;

    final GrantRequest request;
    final Teams teams;
    final Standing standing;

    /** The campaign's terms, then what the team can cover, then what has been learnt. */
    final List<Limit> limits = new ArrayList<>();

    /** The planning that the standing is of. */
    final PlanningProposal baseline;

    Referee(GrantRequest request, List<Absence> pinned, Search search) {
        this.request = request;
        baseline = until(report -> report.broken() == 0 && report.uncovered() == 0, request.adapting(pinned), search);
        teams = new Teams(request.unit(), baseline.report().subjects());
        standing = Standing.of(pinned, baseline, request.terms());
    }

    static List<Absence> absences(Collection<LeaveRequest> requests) {
        return requests.stream().map(LeaveRequest::absence).toList();
    }

    /** Adapts everyone until the planning is acceptable, from some shifts where they help. */
    PlanningProposal tried(List<Absence> leave, Unit start, Search search) {
        return until(standing::accepts, adapting(leave, start), search);
    }

    /**
     * The same from a planning for other leave. Only the teams that differ or fall short change, in as much less time
     * as they are smaller.
     */
    PlanningProposal tried(List<Absence> leave, PlanningProposal start, Duration most, Search search) {
        List<Absence> absences = Leave.plus(request.unit(), leave).absences();
        Set<PersonId> touched = Lists.differing(absences, start.unit().absences()).stream()
                .map(Absence::person)
                .collect(Collectors.toSet());
        Unit unit = start.unit()
                .edit()
                .absences(absences)
                .deviations(Stream.concat(
                                start.unit().deviations().stream().filter(each -> !touched.contains(each.person())),
                                request.unit().deviations().stream().filter(each -> touched.contains(each.person())))
                        .toList())
                .build();
        Set<PersonId> concerned = new HashSet<>(touched);
        if (!standing.accepts(start.report())) {
            standing.newGaps(start).forEach(slot -> concerned.addAll(teams.able(slot.subject())));
            start.report().findings().stream()
                    .filter(Finding::isBinding)
                    .forEach(finding -> concerned.addAll(finding.people()));
        }
        Set<PersonId> people = teams.around(concerned);
        RelaxRequest adapting = request.adapting(unit)
                .among(people)
                .startingFrom(start.unit().edit().absences(absences).build());
        return until(
                standing::accepts,
                adapting,
                search.part(most.multipliedBy(Math.max(
                                LEAST_SHARE,
                                100L * people.size() / unit.people().size()))
                        .dividedBy(100)));
    }

    private static PlanningProposal until(Predicate<PlanningReport> enough, RelaxRequest adapting, Search search) {
        return Relaxation.relax(adapting, search, proposal -> {
                    if (enough.test(proposal.report())) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow();
    }

    /** The request for some leave, with the shifts of an earlier planning as a start and no more. */
    RelaxRequest adapting(List<Absence> leave, Unit start) {
        RelaxRequest adapting = request.adapting(leave);
        return adapting.startingFrom(
                start.edit().absences(adapting.unit().absences()).build());
    }

    /** What rules one more absence out, with no need to try it. */
    Optional<Refusal> certainObstacle(Absence added, List<Absence> others) {
        return obstacle(added, others, limit -> !limit.estimate, standing.spareGaps());
    }

    /** The same by any limit, and with no more gaps than there are anyway. */
    Optional<Refusal> likelyObstacle(Absence added, List<Absence> others) {
        return obstacle(added, others, limit -> true, 0);
    }

    /** Whether nothing certain rules it out. */
    boolean isPossible(Absence added, List<Absence> others) {
        return limits.stream()
                .noneMatch(limit -> !limit.estimate && limit.stops(added, others, standing, standing.spareGaps()));
    }

    /** How many estimates speak against it. */
    long doubts(Absence added, List<Absence> others) {
        return limits.stream()
                .filter(limit -> limit.estimate && limit.stops(added, others, standing, standing.spareGaps()))
                .count();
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
}
