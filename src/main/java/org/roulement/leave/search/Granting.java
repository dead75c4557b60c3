package org.roulement.leave.search;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Solution;
import org.roulement.leave.Wish;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.Relaxation;

/**
 * Decides a campaign, by a logic-based Benders decomposition. The {@link ChoiceModel} chooses within the limits that it
 * knows, and the planning is adapted to its choice. If that leaves too many gaps, {@link Lessons} become new limits and
 * it chooses again. So what is granted has always been covered by a real planning.
 *
 * <p>A small campaign is then solved exactly. In a large one, a refusal that rests on an estimate is tried all the
 * same.
 */
public final class Granting {
    public static final Duration USUAL_TIME = Duration.ofSeconds(20);

    /** After so many failed plannings, lessons ask for more than was missing. */
    private static final int PATIENT_ROUNDS = 3;

    /** The most that each step may take, in hundredths of the whole time. What is left goes to the fewest changes. */
    private enum Step {
        BASELINE(15),
        CAPACITIES(20),
        ONE_CHOICE(10),
        ONE_GOAL(3),
        ONE_PLANNING(6),
        BEFORE_EXACT(20),
        EXACT(45),
        ONE_TRIAL(4),
        UPGRADES(12),
        NEAREST_DATES(20),
        REASONS(12);

        final int hundredths;

        Step(int hundredths) {
            this.hundredths = hundredths;
        }
    }

    /** One wish with a better choice than it has, beside what the others have. */
    private record Upgrade(LeaveRequest choice, List<LeaveRequest> others) {
        Set<LeaveRequest> granted() {
            return new LinkedHashSet<>(Lists.plus(others, choice));
        }
    }

    private final GrantRequest request;
    private final Search search;
    private final Duration time;
    private final List<Wish> wishes;
    private final List<Wish> unpinned;
    private final ChoiceGoals goals;
    private final Referee referee;
    private final Refusals refusals;
    private final List<Limit> terms;

    /** About what it takes to compile everyone's rules, which each planning does before it improves anything. */
    private final Duration compiling;

    private Sharing best;

    private Granting(GrantRequest request, Search search) {
        this.request = request;
        this.search = search;
        time = search.remaining();
        wishes = Wish.waiting(request.unit(), request.period());
        unpinned = Lists.without(wishes, request.pins()::containsKey);
        goals = new ChoiceGoals(request.terms(), wishes);
        Set<LeaveRequest> pinned = wishes.stream()
                .flatMap(wish -> request.pins().getOrDefault(wish, Optional.empty()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        referee = new Referee(request, Referee.absences(pinned), search.part(share(Step.BASELINE)));
        refusals = new Refusals(referee, goals);
        best = new Sharing(pinned, referee.baseline);
        terms = TermLimits.of(request, wishes);
        referee.limits.addAll(terms);
        Search counting = search.part(unpinned.isEmpty() ? Duration.ZERO : share(Step.CAPACITIES));
        Capacity.of(request.adapting(List.of()), counting).forEach(capacity -> referee.limits.add(Limit.of(capacity)));
        compiling = counting.elapsed();
    }

    /**
     * Has no answer if the time is over before any choice has been covered. Tells the listener of better decisions, on
     * the calling thread.
     */
    public static Outcome<Decision> decide(GrantRequest request, Search search, Consumer<Decision> listener) {
        request.requireDecidable();
        CpSat.prepare();
        return new Granting(request, search).run(listener);
    }

    private Duration share(Step step) {
        return time.multipliedBy(step.hundredths).dividedBy(100);
    }

    private Duration forPlanning(Step step) {
        return Collections.max(List.of(share(step), compiling.multipliedBy(3).dividedBy(2)));
    }

    /** It leaves at least two fifths of what remains to the steps after it. */
    private Search part(Step step) {
        return search.part(Collections.min(
                List.of(share(step), search.remaining().multipliedBy(3).dividedBy(5))));
    }

    private Outcome<Decision> run(Consumer<Decision> listener) {
        boolean small = ExactGranting.isWithinReach(request, wishes);
        boolean decided = unpinned.isEmpty() || chooseAndCover(small ? part(Step.BEFORE_EXACT) : search);
        boolean proved = unpinned.isEmpty();
        if (small && !proved) {
            Outcome<ExactGranting.Answer> exact = ExactGranting.solve(
                    request, wishes, new ChoiceModel(goals, request.pins(), terms, referee.standing), part(Step.EXACT));
            boolean taken = exact.proposal()
                    .filter(answer ->
                            exact instanceof Outcome.Best || goals.compare(answer.granted(), best.granted()) < 0)
                    .map(answer -> adopt(
                            answer.granted(),
                            referee.tried(
                                    Referee.absences(answer.granted()), answer.shifts(), part(Step.ONE_PLANNING))))
                    .orElse(false);
            proved = taken && exact instanceof Outcome.Best;
            decided = decided || taken || chooseAndCover(search);
        }
        if (!decided) {
            return new Outcome.NoAnswer<>();
        }
        listener.accept(decision());
        if (!proved) {
            upgrade(part(Step.UPGRADES));
        }
        NearestDates.of(
                        referee,
                        Lists.without(unpinned, best::serves),
                        best.leave(),
                        best.planning(),
                        forPlanning(Step.ONE_TRIAL),
                        part(Step.NEAREST_DATES))
                .forEach(refusals::offer);
        refusals.weigh(unpinned, best, part(Step.REASONS));
        listener.accept(decision());
        Outcome<PlanningProposal> polished =
                Relaxation.relax(referee.adapting(best.leave(), best.planning().unit()), search, better -> {});
        boolean kept = adopt(best.granted(), polished.proposal().orElseThrow());
        return proved && kept && polished instanceof Outcome.Best
                ? new Outcome.Best<>(decision())
                : new Outcome.Found<>(decision());
    }

    private boolean adopt(Set<LeaveRequest> granted, PlanningProposal planning) {
        boolean acceptable = referee.standing.accepts(planning.report());
        best = acceptable ? new Sharing(granted, planning) : best;
        return acceptable;
    }

    private boolean chooseAndCover(Search within) {
        LoweredPlanning untouched = new LoweredPlanning(request.unit(), request.period());
        Sharing last = best;
        for (int round = 0; !within.isOver(); round++) {
            ChoiceModel model = new ChoiceModel(goals, request.pins(), referee.limits, referee.standing);
            model.hint(last.granted());
            List<Goal> ranked = Lists.plus(model.costs(), model.placesToRefill(untouched)).stream()
                    .map(cost -> Goal.ranked(cost, share(Step.ONE_GOAL)))
                    .toList();
            Optional<Solution> solution = CpSat.solve(
                            model.formula, ranked, within.part(share(Step.ONE_CHOICE)), CpSat.Style.QUICK, better -> {})
                    .proposal();
            if (solution.isPresent()) {
                Set<LeaveRequest> chosen = model.read(solution.get());
                last = new Sharing(
                        chosen,
                        referee.tried(
                                Referee.absences(chosen), last.planning(), forPlanning(Step.ONE_PLANNING), within));
                if (adopt(chosen, last.planning())) {
                    return true;
                }
                referee.limits.addAll(
                        Lessons.of(referee, last.leave(), last.planning(), Math.max(0, round - PATIENT_ROUNDS)));
            }
        }
        return false;
    }

    /** Tries each missed choice that nothing certain rules out: the greatest gain first, then the least doubtful. */
    private void upgrade(Search within) {
        while (!within.isOver()) {
            Upgrade next = unpinned.stream()
                    .flatMap(wish -> best.missed(wish).stream().map(choice -> new Upgrade(choice, best.others(wish))))
                    .filter(each -> !refusals.hasFailed(each.choice)
                            && referee.isPossible(each.choice.absence(), Referee.absences(each.others)))
                    .min(Comparator.comparing(Upgrade::granted, goals::compare)
                            .thenComparingLong(
                                    each -> referee.doubts(each.choice.absence(), Referee.absences(each.others))))
                    .orElse(null);
            if (next == null) {
                return;
            }
            PlanningProposal tried = referee.tried(
                    Referee.absences(next.granted()), best.planning(), forPlanning(Step.ONE_TRIAL), within);
            if (!adopt(next.granted(), tried) && !within.isOver()) {
                refusals.failed(next.choice, tried);
            }
        }
    }

    private Decision decision() {
        return new Decision(
                best.planning().unit().edit().leaveRequests(refusals.left(best)).build(),
                best.planning().report(),
                wishes,
                best.granted());
    }
}
