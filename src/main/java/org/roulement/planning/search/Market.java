package org.roulement.planning.search;

import org.roulement.core.unit.PlanningGoal;

/** A problem with one price on everything. The threads of a search share it, and it never changes. */
record Market(Problem problem, Weights weights, Lanes lanes, Gauges gauges) {
    static Market of(Problem problem) {
        Weights weights = new Weights(problem);
        return new Market(problem, weights, new Lanes(problem, weights), new Gauges(problem, weights));
    }

    Cells cells() {
        return problem.cells;
    }

    double unevenness(int person, double[] amounts) {
        return weights.of(PlanningGoal.EVENNESS) * problem.burdens.unevenness(person, amounts);
    }
}
