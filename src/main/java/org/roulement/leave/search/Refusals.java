package org.roulement.leave.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Solution;
import org.roulement.leave.Wish;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;

/** Gathers what is found out about the requests that are not granted, and gives each its reason. */
final class Refusals {
    private final Referee referee;
    private final GrantRequest request;
    private final ChoiceGoals goals;
    private final Map<LeaveRequest, Refusal> failures = new HashMap<>();
    private final Map<LeaveRequest, Refusal.Otherwise> effects = new HashMap<>();
    private final Map<LeaveRequest, DateRange> nearest = new HashMap<>();

    Refusals(Referee referee, ChoiceGoals goals) {
        this.referee = referee;
        this.goals = goals;
        request = referee.request;
    }

    /** Notes a planning that was tried with one more choice granted, and is not acceptable. */
    void failed(LeaveRequest choice, PlanningProposal tried) {
        DateRange dates = choice.absence().dates();
        failures.put(
                choice,
                tried.report().uncovered() <= referee.standing.allowed()
                        ? Refusal.of(Refusal.Cause.RULE)
                        : Refusal.of(
                                Refusal.Cause.COVER,
                                referee.standing.newGaps(tried).stream()
                                        .map(Capacity.Slot::date)
                                        .filter(dates::contains)
                                        .map(DateRange::of)
                                        .reduce(DateRange::spanning)
                                        .orElse(dates),
                                0));
    }

    boolean hasFailed(LeaveRequest choice) {
        return failures.containsKey(choice);
    }

    void offer(Wish wish, Absence instead) {
        nearest.put(wish.first(), instead.dates());
    }

    /** For the best choice that each of some wishes misses, chooses again with it granted, to say who would pay. */
    void weigh(List<Wish> wishes, Sharing sharing, Search search) {
        List<LeaveRequest> missed = wishes.stream()
                .flatMap(wish -> sharing.missed(wish).stream().limit(1))
                .toList();
        long[] costs = goals.of(sharing.granted());
        for (int index = 0; index < missed.size() && !search.isOver(); index++) {
            LeaveRequest choice = missed.get(index);
            ChoiceModel model = new ChoiceModel(goals, request.pins(), referee.limits, referee.standing);
            model.formula.requireAny(List.of(model.lit(choice)));
            // Most are quick, so each may take up to three times its share.
            firstWorse(
                            model,
                            costs,
                            search.part(search.remaining().multipliedBy(3).dividedBy(missed.size() - index + 2L)))
                    .ifPresent(effect -> effects.put(choice, effect));
        }
    }

    /**
     * The first goal on which a model cannot do as well as some costs. Nothing if it has no answer at all, or the time
     * is too short to tell.
     */
    private Optional<Refusal.Otherwise> firstWorse(ChoiceModel model, long[] costs, Search search) {
        Supplier<Outcome<Solution>> solved =
                () -> CpSat.solve(model.formula, List.of(Goal.NONE), search, CpSat.Style.QUICK, solution -> {});
        List<Linear> own = model.costs();
        if (solved.get().proposal().isEmpty()) {
            return Optional.empty();
        }
        for (int goal = 0; goal < costs.length; goal++) {
            model.formula.requireAtMost(own.get(goal), costs[goal]);
            Outcome<Solution> outcome = solved.get();
            if (outcome.proposal().isEmpty()) {
                return outcome instanceof Outcome.Impossible
                        ? Optional.of(goals.aims.get(goal).name())
                        : Optional.empty();
            }
        }
        return Optional.of(Refusal.Otherwise.LEVEL);
    }

    /**
     * The unit's requests less those granted, with the others of the period refused. A choice outside it falls only if
     * another is granted.
     */
    List<LeaveRequest> left(Sharing sharing) {
        Map<LeaveRequest, Refusal> reasons = new HashMap<>();
        request.unit().leaveRequests().stream()
                .filter(each -> !each.refused() && sharing.granted().stream().anyMatch(each::sharesWishWith))
                .forEach(each -> reasons.put(each, Refusal.of(Refusal.Cause.OTHER_CHOICE)));
        goals.wishes.forEach(wish -> sharing.missed(wish)
                .forEach(choice -> reasons.put(
                        choice,
                        request.pins().containsKey(wish)
                                ? Refusal.of(Refusal.Cause.MANAGER)
                                : reason(choice, Referee.absences(sharing.others(wish))))));
        return Lists.without(request.unit().leaveRequests(), sharing.granted()::contains).stream()
                .map(each -> reasons.containsKey(each) ? each.refusedFor(reasons.get(each)) : each)
                .toList();
    }

    /** The surest that there is. */
    private Refusal reason(LeaveRequest choice, List<Absence> others) {
        Absence asked = choice.absence();
        Optional<Refusal> anyway = referee.certainObstacle(asked, referee.standing.pinned());
        Refusal refusal = anyway.or(() -> referee.certainObstacle(asked, others))
                .or(() -> Optional.ofNullable(failures.get(choice)))
                .or(() -> referee.likelyObstacle(asked, others))
                .orElse(Refusal.of(Refusal.Cause.COVER, asked.dates(), 0));
        boolean shared = refusal.cause() == Refusal.Cause.COVER || refusal.cause() == Refusal.Cause.TOO_MANY_AWAY;
        return refusal.with(
                !shared ? null : anyway.isPresent() ? Refusal.Otherwise.IMPOSSIBLE : effects.get(choice),
                nearest.get(choice));
    }
}
