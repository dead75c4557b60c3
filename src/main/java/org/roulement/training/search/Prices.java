package org.roulement.training.search;

import org.roulement.training.Weights;

/** What each fault of a plan costs, under a unit's weights. Each point of a weight doubles its price. */
record Prices(double badStay, double dayAmiss, double dayWanting, double wish) {
    static Prices of(Weights weights) {
        return new Prices(
                40_000 * factor(weights.stays()),
                1_500 * factor(weights.stays()),
                40 * factor(weights.competence()),
                factor(weights.priorities()));
    }

    private static double factor(int weight) {
        return weight == 0 ? 0 : Math.pow(2, weight - Weights.NORMAL);
    }
}
