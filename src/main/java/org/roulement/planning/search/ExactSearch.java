package org.roulement.planning.search;

import java.util.Arrays;
import java.util.stream.Stream;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;

/**
 * Solves a problem's {@link PlainModel} by CP-SAT, to prove a planning best on the ranks down to the cover and the
 * changes.
 */
final class ExactSearch {
    /** Past about six weeks of thirty people, it neither proves anything nor finds anything better. */
    private static final int MOST_CELLS = 1_400;

    private final PlanningProblem problem;
    private final PlanningIncumbent best;
    private final int tiers;

    ExactSearch(PlanningProblem problem, PlanningIncumbent best) {
        this.problem = problem;
        this.best = best;
        tiers = problem.ranks.main();
    }

    /** Whether the binding rules and those ranks already cost nothing, which needs no proof. */
    boolean isNeedless() {
        return Arrays.stream(best.ranked()).limit(Score.BEFORE_GOALS + tiers).allMatch(cost -> cost == 0);
    }

    /**
     * Whether the problem is small enough, and evenness and kindness, whose squares the model lacks, rank below the
     * goals to prove.
     */
    boolean isWithinReach() {
        return problem.cells.whole().cells() <= MOST_CELLS
                && Stream.of(PlanningGoal.EVENNESS, PlanningGoal.KINDNESS)
                        .allMatch(goal -> problem.ranks.rankOf(goal) >= tiers);
    }

    /** Offers what it finds, and returns whether nothing can do better. */
    boolean solve(Search search, boolean fromTheBest) {
        CpSat.prepare();
        PlainModel model = new PlainModel(problem, search);
        if (search.isOver()) {
            return false;
        }
        if (fromTheBest) {
            model.hint(best.rows());
        }
        return CpSat.solve(
                        model.formula,
                        model.ranked(tiers).stream()
                                .map(cost -> Goal.ranked(cost, search.remaining()))
                                .toList(),
                        search,
                        CpSat.Style.THOROUGH,
                        solution -> best.offer(model.read(solution), problem.cells.whole()))
                instanceof Outcome.Best;
    }
}
