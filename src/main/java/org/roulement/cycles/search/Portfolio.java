package org.roulement.cycles.search;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Provision;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Charge;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;

/**
 * An algorithm portfolio: three methods in turn, on one {@link Incumbent}. {@link FlowSearch} decides sequence rules at
 * any length, and bounds the goals. {@link CycleAnnealing} takes any rule at any length. {@link CycleModel} also
 * chooses lines, and proves short cycles best.
 */
final class Portfolio {
    private static final Duration SHORT_TURN = Duration.ofMillis(700);
    /** Smoothing is seldom proved best, and for each week of cycle gains little after this long. */
    private static final Duration SMOOTHING = Duration.ofMillis(250);

    private static final double CELLS_FOR_ALL_THE_TIME = 7_000;

    private final CycleProblem problem;
    private final Search search;
    private final Incumbent incumbent;
    private final List<Objective> objectives;
    private final Layout spaced;
    private final FlowSearch flows;
    /**
     * How long annealing goes on with no gain. With days of people's own little can be proved, so this is what ends the
     * search.
     */
    private final Duration patience;

    Portfolio(CycleProblem problem, Search search, Incumbent incumbent) {
        this.problem = problem;
        this.search = search;
        this.incumbent = incumbent;
        objectives = problem.request.objectives;
        spaced = Layout.dealt(problem, null);
        flows = new FlowSearch(spaced, incumbent);
        patience = problem.hasOwnDays()
                ? part(Math.min(0.2, Math.max(0.04, spaced.domains.length / CELLS_FOR_ALL_THE_TIME)))
                : search.remaining();
    }

    Outcome<CycleProposal> solve() {
        if (provesImpossible()) {
            return new Outcome.Impossible<>(Explanation.NONE);
        }
        if (!hasCycle()) {
            return new Outcome.NoAnswer<>();
        }
        boolean sought = !search.isOver();
        boolean proved = sought && improve();
        CycleProposal best = incumbent
                .best()
                .orElseThrow()
                .provedOn(
                        !sought
                                ? List.of()
                                : proved
                                        ? incumbent.exact()
                                        : incumbent.exact().stream()
                                                .takeWhile(incumbent::hasSettled)
                                                .toList());
        return proved ? new Outcome.Best<>(best) : new Outcome.Found<>(best);
    }

    private boolean hasCycle() {
        return incumbent.best().isPresent();
    }

    /** Seeks a first cycle, by the method that the rules favour and then by the others. */
    private boolean provesImpossible() {
        boolean flowsFirst = !problem.request.mends() && (problem.isLong() || flows.hasOnlySequences());
        if (flowsFirst && flows.disproves(share(0.5))) {
            return true;
        }
        if (problem.hasOwnDays() && !problem.request.mends()) {
            // A first cycle that heeds only the rules leaves everyone far from their hours, and a long way to go within
            // those rules.
            fitContracts(spaced, share(0.3));
        }
        anneal(spaced, problem.isLong() ? share(0.3) : search.part(SHORT_TURN));
        if (!hasCycle() && !flowsFirst && flows.disproves(search.part(SHORT_TURN))) {
            return true;
        }
        // Neither CP-SAT nor annealing is always the quicker, so they take longer and longer turns.
        Random random = new Random(search.seed());
        for (Duration turn = SHORT_TURN.multipliedBy(4); !hasCycle() && !search.isOver(); turn = turn.multipliedBy(2)) {
            Outcome<Unit> decided = new CycleModel(problem, Provision::isBinding).decide(search.part(turn));
            if (decided instanceof Outcome.Impossible) {
                return true;
            }
            decided.proposal().ifPresent(incumbent::offer);
            anneal(
                    Layout.dealt(problem, random),
                    search.part(problem.isLong() ? turn.multipliedBy(2) : turn.dividedBy(2)));
        }
        return false;
    }

    private void anneal(Layout layout, Search time) {
        if (!hasCycle() && !time.isOver()) {
            byte[] start = flows.last().orElseGet(layout::startingRow);
            new CycleAnnealing(
                            layout,
                            List.of(),
                            start,
                            search.seed() + (int) search.elapsed().toSeconds())
                    .findLawful(time, incumbent);
        }
    }

    /** Returns whether the result is proved best on every objective but a last smoothing. */
    private boolean improve() {
        boolean smooths = objectives.get(objectives.size() - 1) == Objective.QUALITY;
        List<Objective> ranked = smooths ? objectives.subList(0, objectives.size() - 1) : objectives;
        Objective last = ranked.get(ranked.size() - 1);

        boolean proved;
        if (problem.hasOwnDays()) {
            proved = improveOwnDays(ranked);
        } else if (problem.isLong() && !problem.request.mends()) {
            flows.optimise(ranked, share(0.25));

            annealInTurn(ranked, share(0.5));

            proved = incumbent.hasSettled(last);
        } else {
            flows.optimise(ranked, search.part(min(SHORT_TURN, part(0.1))));

            annealInTurn(objectives, search.part(min(SHORT_TURN, part(0.15))));

            proved = incumbent.hasSettled(last) || solvePlain(ranked, share(0.9));
        }
        Search smoothing = problem.isLong() && !proved
                ? search
                : search.part(SMOOTHING.multipliedBy(Math.max(2, problem.days() / 7)));
        if (problem.isLong() && flows.hasOnlySequences()) {
            flows.optimise(objectives, smoothing.part(smoothing.remaining().dividedBy(2)));
        }
        annealInTurn(List.of(Objective.QUALITY), smoothing);

        return proved;
    }

    /** Anneals from nothing, towards the rules and the contracts at once. */
    private void fitContracts(Layout layout, Search time) {
        Search turn = time.part(time.remaining());
        new CycleAnnealing(
                        layout,
                        List.of(Objective.CONTRACTS),
                        layout.startingRow(),
                        search.seed() + (int) search.elapsed().toMillis())
                .improve(Objective.CONTRACTS, turn, patience, incumbent);
    }

    /**
     * The plain model's choice of lines for each part-timer costs more than it gains, so other lines are only tried by
     * starting again.
     */
    private boolean improveOwnDays(List<Objective> ranked) {
        Search fitting = share(0.5);
        Random random = new Random(search.seed());
        while (ranked.get(0) == Objective.CONTRACTS
                && !incumbent.hasSettled(Objective.CONTRACTS)
                && !fitting.isOver()) {
            fitContracts(Layout.dealt(problem, random), fitting);
        }
        annealInTurn(ranked, share(0.7));
        if (incumbent.hasSettled(ranked.get(ranked.size() - 1))) {
            return true;
        }
        Unit best = incumbent.best().orElseThrow().unit();
        Layout layout = Layout.as(problem, best);
        List<List<Charge>> charges = layout.charges(Lists.plus(ranked, Objective.BINDING));
        LayoutModel model = new LayoutModel(layout);
        model.require(charges);
        model.row.hint(problem.row(best));
        Search time = share(0.5).part(patience.multipliedBy(2));
        List<Goal> goals = ranked.stream()
                .map(objective -> new Goal(
                        model.cost(charges, objective),
                        time.remaining().dividedBy(2),
                        () -> incumbent.hasSettled(objective)))
                .toList();
        // A layout knows no fair shares, and adds up the weekends of several cycles where the worst-served should come
        // first.
        return CpSat.improve(
                                model.formula,
                                goals,
                                time,
                                CpSat.Style.THOROUGH,
                                solution -> incumbent.offer(layout.applied(model.row.read(solution))))
                        instanceof Outcome.Best
                && layout.isGeneral()
                && problem.specs.size() == 1
                && problem.lived.teamRules().isEmpty();
    }

    /** Each objective that is still open gets an even share of the time that is left. */
    private void annealInTurn(List<Objective> wanted, Search time) {
        for (int rank = 0; rank < wanted.size() && !time.isOver(); rank++) {
            Objective objective = wanted.get(rank);
            if (!incumbent.hasSettled(objective) && incumbent.cost(objective) > 0) {
                Unit best = incumbent.best().orElseThrow().unit();
                Layout layout = Layout.as(problem, best);
                long open = wanted.subList(rank, wanted.size()).stream()
                        .filter(later -> incumbent.cost(later) > 0)
                        .count();
                new CycleAnnealing(layout, objectives, problem.row(best), search.seed())
                        .improve(objective, time.part(time.remaining().dividedBy(open)), patience, incumbent);
            }
        }
    }

    private boolean solvePlain(List<Objective> ranked, Search time) {
        if (time.isOver()) {
            return false;
        }
        CycleModel model = new CycleModel(problem, provision -> true);
        List<Goal> goals = ranked.stream()
                .map(objective -> new Goal(
                        model.cost(objective), time.remaining().dividedBy(2), () -> incumbent.hasSettled(objective)))
                .toList();
        model.hint(incumbent.best().orElseThrow().unit());
        return CpSat.improve(
                        model.formula(),
                        goals,
                        time,
                        CpSat.Style.THOROUGH,
                        solution -> incumbent.offer(model.applied(solution)))
                instanceof Outcome.Best;
    }

    private Search share(double fraction) {
        return search.part(part(fraction));
    }

    private Duration part(double fraction) {
        return Duration.ofMillis((long) (fraction * search.remaining().toMillis()));
    }

    private static Duration min(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
