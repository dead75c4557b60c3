package org.roulement.cycles.search;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.roulement.core.rules.Provision;
import org.roulement.core.unit.Unit;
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

    private final CycleProblem problem;
    private final Search search;
    private final Incumbent incumbent;
    private final List<Objective> objectives;
    private final Layout spaced;
    private final FlowSearch flows;

    Portfolio(CycleProblem problem, Search search, Incumbent incumbent) {
        this.problem = problem;
        this.search = search;
        this.incumbent = incumbent;
        objectives = problem.request.objectives;
        spaced = Layout.dealt(problem, null);
        flows = new FlowSearch(spaced, incumbent);
    }

    Outcome<CycleProposal> solve() {
        if (provesImpossible()) {
            return new Outcome.Impossible<>(Explanation.NONE);
        }
        boolean proved = hasCycle() && !search.isOver() && improve();
        return incumbent
                .best()
                .<Outcome<CycleProposal>>map(best -> proved ? new Outcome.Best<>(best) : new Outcome.Found<>(best))
                .orElse(new Outcome.NoAnswer<>());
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
        if (problem.isLong() && !problem.request.mends()) {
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
                : search.part(SMOOTHING.multipliedBy(Math.max(2, problem.cells() / 7)));
        if (problem.isLong() && flows.hasOnlySequences()) {
            flows.optimise(objectives, smoothing.part(smoothing.remaining().dividedBy(2)));
        }
        annealInTurn(List.of(Objective.QUALITY), smoothing);

        return proved;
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
                new CycleAnnealing(layout, objectives, layout.row(best), search.seed())
                        .improve(objective, time.part(time.remaining().dividedBy(open)), incumbent);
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
