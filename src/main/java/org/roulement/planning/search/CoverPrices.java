package org.roulement.planning.search;

import org.jspecify.annotations.Nullable;

/**
 * Turns a slope for each headcount into a price on each of a person's days and codes. No rule reads a role, so a shift
 * is worth the best of its roles that the person can hold.
 */
final class CoverPrices {
    /** What one more person costs in a headcount, which is given as halfway between without them and with them. */
    interface Slope {
        double at(CoverCosts.CoverCost coverCost, double present);
    }

    private final Cells cells;
    private final CoverCosts coverCosts;
    private final WorkingRows working;
    private final int codes;

    /** For the person last priced, by day and code. */
    private final CoverCosts.@Nullable CoverCost[] bestRoles;

    CoverPrices(PricedProblem priced, WorkingRows working) {
        cells = priced.cells();
        coverCosts = priced.coverCosts();
        this.working = working;
        codes = cells.alphabet.size();
        bestRoles = new CoverCosts.CoverCost[cells.timeline.size() * codes];
    }

    void addTo(double[] prices, int person, int from, int to, Slope slope) {
        for (int day = from; day <= to; day++) {
            long domain = cells.domains[person][day];
            int held = working.rows[person][day];
            if (working.hasRoles()) {
                addRoles(prices, person, day, slope);
            }
            for (CoverCosts.Contribution contribution : coverCosts.byDay[day]) {
                CoverCosts.CoverCost coverCost = contribution.coverCost();
                if (coverCost.counts[person] && (contribution.codes() & domain) != 0) {
                    double price = slope.at(
                            coverCost, working.present[coverCost.number] - (contribution.codes() >>> held & 1) + 0.5);
                    for (long each = contribution.codes() & domain; each != 0; each &= each - 1) {
                        prices[day * codes + Long.numberOfTrailingZeros(each)] += price;
                    }
                }
            }
        }
    }

    private void addRoles(double[] prices, int person, int day, Slope slope) {
        CoverCosts.CoverCost held = working.role(person, day);
        for (int code = 0; code < codes; code++) {
            double least = 0;
            bestRoles[day * codes + code] = null;
            for (CoverCosts.CoverCost role : coverCosts.roles[day][code]) {
                double price = role.counts[person]
                        ? slope.at(role, working.present[role.number] + (role.equals(held) ? -0.5 : 0.5))
                        : 0;
                if (price < least) {
                    least = price;
                    bestRoles[day * codes + code] = role;
                }
            }
            prices[day * codes + code] += least;
        }
    }

    /** Gives the person last priced the roles that their row was priced with, and returns the rise in cost. */
    double takeRoles(int person, int from, int to) {
        double rise = 0;
        for (int day = from; day <= to && working.hasRoles(); day++) {
            rise += working.hold(person, day, bestRoles[day * codes + working.rows[person][day]]);
        }
        return rise;
    }
}
