package org.roulement.leave.search;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Solution;
import org.roulement.leave.Wish;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;

/**
 * Decides a campaign, by a logic-based Benders decomposition. The {@link ChoiceModel} chooses within the limits that it
 * knows, and the planning is adapted to its choice. If that leaves too many gaps, {@link Lessons} become new limits and
 * it chooses again. So what is granted has always been covered by a real planning.
 *
 * <p>A small campaign is then solved exactly. In a large one, each refusal that rests on an estimate is tried all the
 * same.
 */
public final class Granting {
    public static final Duration USUAL_TIME = Duration.ofSeconds(20);

    /** The most that each step may take, in hundredths of the whole time. What is left goes to the fewest changes. */
    private static final int BASELINE = 15;

    private static final int CAPACITIES = 20;
    private static final int ONE_CHOICE = 10;
    private static final int TIES = 2;
    private static final int ONE_PLANNING = 6;
    private static final int EXACT = 45;
    private static final int ONE_TRIAL = 4;
    private static final int UPGRADES = 14;
    private static final int NEAREST_DATES = 20;
    private static final int EXPLANATIONS = 12;

    /** No step but the first decision takes more than this share of what is left. */
    private static final int MOST_OF_THE_REST = 60;

    /** After so many failed plannings, lessons ask for more than was missing. */
    private static final int PATIENT_ROUNDS = 3;

    private final GrantRequest request;
    private final Search search;
    private final Duration time;
    private final List<Wish> wishes;
    private final Map<Wish, Optional<LeaveRequest>> pins;
    private final ChoiceGoals goals;
    private final Referee referee;
    private final List<Limit> terms;
    private final Map<LeaveRequest, Refusal> failures = new HashMap<>();
    private final Map<LeaveRequest, Refusal.Otherwise> effects = new HashMap<>();
    private final Map<LeaveRequest, DateRange> nearest = new HashMap<>();
    /** About what it takes to compile everyone's rules, which each planning does before it improves anything. */
    private Duration compiling = Duration.ZERO;

    private Set<LeaveRequest> granted;
    private PlanningProposal planning;

    private Granting(GrantRequest request, Search search) {
        this.request = request;
        this.search = search;
        time = search.remaining();
        wishes = Wish.waiting(request.unit(), request.period());
        pins = request.pins();
        goals = new ChoiceGoals(request.terms(), wishes);
        granted = wishes.stream()
                .flatMap(wish -> pins.getOrDefault(wish, Optional.empty()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        referee = new Referee(request, Referee.absences(granted), search.part(share(BASELINE)));
        planning = referee.baseline;
        terms = TermLimits.of(request, wishes);
        referee.limits.addAll(terms);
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

    private Duration share(int hundredths) {
        return time.multipliedBy(hundredths).dividedBy(100);
    }

    private Duration forPlanning(int hundredths) {
        return Collections.max(
                List.of(share(hundredths), compiling.multipliedBy(3).dividedBy(2)));
    }

    private Search step(int hundredths) {
        return search.part(Collections.min(List.of(
                share(hundredths),
                search.remaining().multipliedBy(MOST_OF_THE_REST).dividedBy(100))));
    }

    private Outcome<Decision> run(Consumer<Decision> listener) {
        Duration before = search.elapsed();
        Capacity.of(request.adapting(List.of()), step(CAPACITIES))
                .forEach(capacity -> referee.limits.add(Limit.of(capacity)));
        compiling = search.elapsed().minus(before);
        boolean small = ExactGranting.isWithinReach(request, wishes);
        boolean decided = chooseAndCover(small ? step(CAPACITIES) : search);
        boolean proved = false;
        if (small) {
            Outcome<ExactGranting.Answer> exact = ExactGranting.solve(
                    request, wishes, new ChoiceModel(goals, pins, terms, referee.standing), step(EXACT));
            boolean best = exact instanceof Outcome.Best;
            boolean taken = exact.proposal()
                    .filter(answer -> best || goals.compare(answer.granted(), granted) < 0)
                    .filter(answer -> adopt(
                            answer.granted(),
                            referee.tried(Referee.absences(answer.granted()), answer.shifts(), step(ONE_PLANNING))))
                    .isPresent();
            proved = best && taken;
            decided = decided || taken || chooseAndCover(search);
        }
        if (!decided) {
            return new Outcome.NoAnswer<>();
        }
        listener.accept(decision());
        if (!proved) {
            upgrade(step(UPGRADES));
        }
        offerDates(step(NEAREST_DATES));
        explain(step(EXPLANATIONS));
        listener.accept(decision());
        Outcome<PlanningProposal> polished =
                referee.adapting(Referee.absences(granted), planning.unit(), search, better -> {});
        boolean kept = adopt(granted, polished.proposal().orElseThrow());
        return proved && kept && polished instanceof Outcome.Best
                ? new Outcome.Best<>(decision())
                : new Outcome.Found<>(decision());
    }

    private boolean adopt(Set<LeaveRequest> chosen, PlanningProposal adapted) {
        boolean acceptable = referee.standing.accepts(adapted.report());
        if (acceptable) {
            granted = chosen;
            planning = adapted;
        }
        return acceptable;
    }

    private boolean chooseAndCover(Search within) {
        LoweredPlanning untouched = new LoweredPlanning(request.unit(), request.period());
        Set<LeaveRequest> last = granted;
        Unit start = null;
        for (int round = 0; !within.isOver(); round++) {
            ChoiceModel model = new ChoiceModel(goals, pins, referee.limits, referee.standing);
            model.hint(last);
            List<Goal> ranked = Lists.plus(
                    model.costs().stream()
                            .map(cost -> Goal.ranked(cost, share(ONE_CHOICE).dividedBy(3)))
                            .toList(),
                    Goal.ranked(model.placesToRefill(untouched), share(TIES)));
            Optional<Solution> solution = CpSat.solve(
                            model.formula, ranked, within.part(share(ONE_CHOICE)), CpSat.Style.QUICK, better -> {})
                    .proposal();
            if (solution.isPresent()) {
                last = model.read(solution.get());
                PlanningProposal tried =
                        referee.tried(Referee.absences(last), start, within.part(forPlanning(ONE_PLANNING)));
                if (adopt(last, tried)) {
                    return true;
                }
                start = tried.unit();
                referee.limits.addAll(Lessons.of(
                        request, referee.standing, Referee.absences(last), tried, Math.max(0, round - PATIENT_ROUNDS)));
            }
        }
        return false;
    }

    /** The choices of a wish that are better than what it gets. */
    private List<LeaveRequest> missed(Wish wish) {
        int rank = wish.among(granted).map(LeaveRequest::rank).orElse(Integer.MAX_VALUE);
        return Lists.without(wish.choices(), choice -> choice.rank() >= rank);
    }

    private List<LeaveRequest> others(Wish wish) {
        return Lists.without(List.copyOf(granted), wish.choices()::contains);
    }

    private Stream<Wish> open() {
        return wishes.stream().filter(wish -> !pins.containsKey(wish));
    }

    /**
     * Tries each missed choice that nothing certain rules out, the greatest gain first. One that is granted frees other
     * days, so it then starts over.
     */
    private void upgrade(Search within) {
        Comparator<Set<LeaveRequest>> bestFirst = goals::compare;
        while (!within.isOver()) {
            Map<LeaveRequest, Set<LeaveRequest>> untried = new LinkedHashMap<>();
            open().forEach(wish -> missed(wish).stream()
                    .filter(choice -> !failures.containsKey(choice)
                            && referee.certainObstacle(choice.absence(), Referee.absences(others(wish)))
                                    .isEmpty())
                    .forEach(choice -> untried.put(choice, new LinkedHashSet<>(Lists.plus(others(wish), choice)))));
            if (untried.isEmpty()) {
                return;
            }
            Map.Entry<LeaveRequest, Set<LeaveRequest>> next =
                    Collections.min(untried.entrySet(), Map.Entry.comparingByValue(bestFirst));
            PlanningProposal tried = referee.tried(
                    Referee.absences(next.getValue()), planning.unit(), within.part(forPlanning(ONE_TRIAL)));
            if (!adopt(next.getValue(), tried) && !within.isOver()) {
                failures.put(next.getKey(), referee.failure(next.getKey().absence(), tried));
            }
        }
    }

    private void offerDates(Search within) {
        List<Wish> leftOut = open().filter(wish -> wish.among(granted).isEmpty()).toList();
        NearestDates.of(referee, leftOut, Referee.absences(granted), planning.unit(), forPlanning(ONE_TRIAL), within)
                .forEach((wish, offer) -> nearest.put(wish.first(), offer.dates()));
    }

    /** For each first choice that is refused, decides again with it granted, to say who would pay. */
    private void explain(Search within) {
        List<LeaveRequest> firsts =
                open().flatMap(wish -> missed(wish).stream().limit(1)).toList();
        long[] costs = goals.of(granted);
        for (int index = 0; index < firsts.size() && !within.isOver(); index++) {
            ChoiceModel model = new ChoiceModel(goals, pins, referee.limits, referee.standing);
            model.formula.requireAny(List.of(model.lit(firsts.get(index))));
            LeaveRequest first = firsts.get(index);
            firstWorse(
                            model,
                            costs,
                            within.part(within.remaining().multipliedBy(3).dividedBy(firsts.size() - index + 2L)))
                    .ifPresent(effect -> effects.put(first, effect));
        }
    }

    /**
     * The first goal on which a model cannot do as well as some costs. Nothing if it has no answer at all, or the time
     * is too short to tell.
     */
    private Optional<Refusal.Otherwise> firstWorse(ChoiceModel model, long[] costs, Search within) {
        List<Linear> own = model.costs();
        if (CpSat.solve(model.formula, List.of(Goal.NONE), within, CpSat.Style.QUICK, solution -> {})
                .proposal()
                .isEmpty()) {
            return Optional.empty();
        }
        for (int goal = 0; goal < costs.length; goal++) {
            model.formula.requireAtMost(own.get(goal), costs[goal]);
            Outcome<Solution> outcome =
                    CpSat.solve(model.formula, List.of(Goal.NONE), within, CpSat.Style.QUICK, solution -> {});
            if (outcome.proposal().isEmpty()) {
                return Optional.of(goals.aims.get(goal).name()).filter(effect -> outcome instanceof Outcome.Impossible);
            }
        }
        return Optional.of(Refusal.Otherwise.LEVEL);
    }

    private Refusal reason(Wish wish, LeaveRequest choice) {
        if (!missed(wish).contains(choice)) {
            return Refusal.of(Refusal.Cause.OTHER_CHOICE);
        }
        if (pins.containsKey(wish)) {
            return Refusal.of(Refusal.Cause.MANAGER);
        }
        Absence asked = choice.absence();
        List<Absence> others = Referee.absences(others(wish));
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

    /** A choice that lies outside the period falls only if another is granted. */
    private Decision decision() {
        Map<LeaveRequest, Refusal> reasons = new HashMap<>();
        wishes.forEach(wish -> wish.choices().forEach(choice -> reasons.put(choice, reason(wish, choice))));
        List<LeaveRequest> left = Lists.without(request.unit().leaveRequests(), granted::contains).stream()
                .map(each -> reasons.containsKey(each)
                        ? each.refusedFor(reasons.get(each))
                        : !each.refused() && granted.stream().anyMatch(each::sharesWishWith)
                                ? each.refusedFor(Refusal.of(Refusal.Cause.OTHER_CHOICE))
                                : each)
                .toList();
        return new Decision(planning.unit().edit().leaveRequests(left).build(), planning.report(), wishes, granted);
    }
}
