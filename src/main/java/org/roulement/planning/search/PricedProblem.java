package org.roulement.planning.search;

import org.roulement.core.unit.PlanningGoal;

/**
 * A problem whose ranked goals are weighted into a single cost (a weighted-sum scalarisation), with each person's
 * subproblem and the covers priced in it. The threads of a search share it, and its prices never change.
 */
record PricedProblem(PlanningProblem problem, Weights weights, Subproblems subproblems, CoverCosts coverCosts) {
    static PricedProblem of(PlanningProblem problem) {
        Weights weights = new Weights(problem);
        return new PricedProblem(
                problem, weights, new Subproblems(problem, weights, true), new CoverCosts(problem, weights));
    }

    Cells cells() {
        return problem.cells;
    }

    double unevenness(int person, double[] amounts) {
        return weights.of(PlanningGoal.EVENNESS) * problem.evenness.unevenness(person, amounts)
                + weights.of(PlanningGoal.KINDNESS) * problem.evenness.imbalance(person, amounts);
    }

    PricedProblem withoutWishes() {
        return new PricedProblem(problem, weights, new Subproblems(problem, weights, false), coverCosts);
    }
}
