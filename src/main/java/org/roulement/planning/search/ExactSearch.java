package org.roulement.planning.search;

import java.util.Arrays;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;

/** Solves a problem as one CP-SAT model, on the goals down to the fewest changes. */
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

    /** Whether those goals cost nothing at all. */
    boolean isNeedless() {
        return Arrays.stream(best.ranked()).limit(Score.BEFORE_GOALS + tiers).allMatch(cost -> cost == 0);
    }

    /** The model has no cost for evenness. */
    boolean isWithinReach() {
        return problem.cells.whole().cells() <= MOST_CELLS && problem.ranks.rankOf(PlanningGoal.EVENNESS) >= tiers;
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
