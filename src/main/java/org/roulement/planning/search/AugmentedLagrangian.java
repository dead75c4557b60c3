package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.engine.rows.Multipliers;
import org.roulement.engine.rows.ResourceLimit;
import org.roulement.engine.rows.RowConstraint;
import org.roulement.engine.rows.RowSearch;

/**
 * An augmented Lagrangian on the cover, minimised one person at a time (block coordinate descent). Each headcount has a
 * price, its multiplier, and each person in turn takes their cheapest lawful row at those prices. A place that is short
 * pays more the next round, and one that has too many pays less. So a place costs about what it takes to fill it, and a
 * chain of changes can pass through a gap that would stop a plain descent.
 *
 * <p>The penalty is the weight of the quadratic term, by which a price also reacts at once to the headcount. It grows
 * from round to round until the costs are the true ones. The method proves nothing.
 */
final class AugmentedLagrangian {
    /**
     * The settings of one run.
     *
     * @param firstPenalty the penalty at which it starts: the lower, the further it strays from the rows that it was given
     * @param noise the most that is added at random to a cell's price, so that people who are alike do not all move alike
     */
    record Parameters(int rounds, double firstPenalty, double noise) {}

    private static final double PRICE_STEP = 0.4;
    /** By this penalty nearly every row has settled, so most of a run is spent below it. */
    private static final double HIGH_PENALTY = 10;

    private static final double SHARE_BELOW_HIGH = 0.88;
    private static final double INFINITE_PENALTY = 1e9;
    private static final int LAST_ROUNDS = 4;

    private final PlanningProblem problem;
    private final Weights weights;
    private final Subproblems subproblems;
    private final CoverCosts coverCosts;
    private final WorkingRows working;
    private final CouplingPenalties coupling;
    private final EvennessPrices evennessPrices;
    private final SplittableRandom random;
    private final RowSearch rowSearch = new RowSearch();
    private final Map<Integer, Multipliers> multipliers = new HashMap<>();
    private final double[] prices;
    private final double[] cells;
    private final int codes;

    /** The true cost of the working rows, less the rules on several people, counted from the start of a run. */
    private double cost;

    AugmentedLagrangian(
            PricedProblem priced, WorkingRows working, CouplingPenalties coupling, SplittableRandom random) {
        problem = priced.problem();
        weights = priced.weights();
        subproblems = priced.subproblems();
        coverCosts = priced.coverCosts();
        this.working = working;
        this.coupling = coupling;
        this.random = random;
        evennessPrices = new EvennessPrices(priced);
        prices = new double[coverCosts.all.size()];
        codes = problem.cells.alphabet.size();
        cells = new double[problem.cells.timeline.size() * codes];
    }

    /**
     * Optimises a neighbourhood, and leaves in the working rows the best that it met. The penalty grows faster if the
     * rounds would not end in time.
     */
    void run(Neighbourhood neighbourhood, Parameters parameters, Duration time, Search search) {
        List<CoverCosts.CoverCost> touched = IntStream.rangeClosed(neighbourhood.first(), neighbourhood.last())
                .boxed()
                .flatMap(day -> Arrays.stream(coverCosts.byDay[day]))
                .map(CoverCosts.Contribution::coverCost)
                .distinct()
                .filter(coverCost -> neighbourhood.people().stream().anyMatch(person -> coverCost.counts[person]))
                .toList();
        Search allowed = search.part(time);
        byte[][] best = working.rows.clone();
        double bestCost = Double.POSITIVE_INFINITY;
        cost = 0;
        coupling.reset();
        for (int round = 0; round < parameters.rounds() && (round == 0 || !allowed.isOver()); round++) {
            double penalty = penalty(parameters, Math.max((double) round / parameters.rounds(), allowed.progress()));
            boolean moved = round(neighbourhood, penalty, parameters.noise() * Math.min(1, penalty), search);
            for (CoverCosts.CoverCost coverCost : touched) {
                prices[coverCost.number] += PRICE_STEP
                        * (coverCost.slope(working.present[coverCost.number], prices[coverCost.number], penalty)
                                - prices[coverCost.number]);
            }
            double all = cost + coupling.cost(working.rows);
            if (moved && all < bestCost) {
                bestCost = all;
                best = working.rows.clone();
            }
        }
        if (bestCost < cost + coupling.cost(working.rows)) {
            working.load(best);
        }
        settle(neighbourhood, search);
    }

    /** A plain descent on the true costs, for a few rounds or until nobody moves. */
    void settle(Neighbourhood neighbourhood, Search search) {
        for (int round = 0; round < LAST_ROUNDS && round(neighbourhood, INFINITE_PENALTY, 0, search); round++) {
            coupling.reset();
        }
    }

    private double penalty(Parameters parameters, double progress) {
        return progress < SHARE_BELOW_HIGH
                ? parameters.firstPenalty()
                        * Math.pow(HIGH_PENALTY / parameters.firstPenalty(), progress / SHARE_BELOW_HIGH)
                : HIGH_PENALTY
                        * Math.pow(
                                Math.max(1, weights.top / HIGH_PENALTY),
                                (progress - SHARE_BELOW_HIGH) / (1 - SHARE_BELOW_HIGH));
    }

    private boolean round(Neighbourhood neighbourhood, double penalty, double noise, Search search) {
        coupling.updatePrices(working.rows, penalty);
        List<Integer> people = new ArrayList<>(neighbourhood.people());
        boolean moved = false;
        for (int left = people.size(); left > 0 && !search.isOver(); left--) {
            Collections.swap(people, random.nextInt(left), left - 1);
            moved |= solveSubproblem(people.get(left - 1), neighbourhood.first(), neighbourhood.last(), penalty, noise);
        }
        return moved;
    }

    private boolean solveSubproblem(int person, int from, int to, double penalty, double noise) {
        Subproblems.Subproblem subproblem = subproblems.of(person);
        byte[] row = working.rows[person];
        int end = Math.min(cells.length, (to + RowConstraint.SHORT + 1) * codes);
        System.arraycopy(subproblem.cells, from * codes, cells, from * codes, end - from * codes);
        for (int day = from; day <= to; day++) {
            price(person, day, row[day], penalty, noise);
        }
        coupling.addTo(cells, person, working.rows, from, to);
        evennessPrices.addTo(cells, person, row, from, to);
        List<ResourceLimit> limits = coupling.limits(person, subproblem);
        byte[] better = rowSearch.cheaper(
                subproblem.graph,
                limits,
                multipliers.computeIfAbsent(person, none -> new Multipliers(limits.size())),
                cells,
                row,
                from,
                to);
        if (Arrays.equals(better, row)) {
            return false;
        }
        double rise = working.set(person, better)
                + subproblem.cost(better)
                - Math.min(subproblem.cost(row), INFINITE_PENALTY)
                + evennessPrices.cost(person, better)
                - evennessPrices.cost(person, row);
        if (penalty == INFINITE_PENALTY && rise > 0 && !coupling.binds(person)) {
            working.set(person, row);
            return false;
        }
        cost += rise;
        return true;
    }

    private void price(int person, int day, int held, double penalty, double noise) {
        long domain = problem.cells.domains[person][day];
        for (CoverCosts.Contribution contribution : coverCosts.byDay[day]) {
            CoverCosts.CoverCost coverCost = contribution.coverCost();
            if (coverCost.counts[person] && (contribution.codes() & domain) != 0) {
                double slope = coverCost.slope(
                        working.present[coverCost.number] - (contribution.codes() >>> held & 1) + 0.5,
                        prices[coverCost.number],
                        penalty);
                for (long each = contribution.codes() & domain; each != 0; each &= each - 1) {
                    cells[day * codes + Long.numberOfTrailingZeros(each)] += slope;
                }
            }
        }
        for (long each = noise > 0 ? domain : 0; each != 0; each &= each - 1) {
            cells[day * codes + Long.numberOfTrailingZeros(each)] += noise * random.nextDouble();
        }
    }
}
