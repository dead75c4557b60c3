package org.roulement.planning.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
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
 * <p>The penalty is the weight of the quadratic term, by which a price also reacts at once to the headcount. It follows
 * a {@link PenaltySchedule}.
 *
 * <p>A long row is solved a few weeks at a time. For most of such a run its totals, such as the hours of a year, are
 * priced as the cover is, and only then held.
 */
final class AugmentedLagrangian {
    static final double PRICE_STEP = 0.4;

    /** The penalty on a row's totals, beside that on the cover. It is low because many days answer to one total. */
    static final double ON_TOTALS = 0.03;

    private static final int LONG_ROW = 70;
    private static final int PRICED_DAYS = 42;
    private static final int FEWEST_HELD_DAYS = 28;
    private static final double INFINITE_PENALTY = 1e9;
    private static final int LAST_ROUNDS = 4;
    private static final int ENOUGH_LOOSE_ROUNDS = 500;

    /**
     * The terms of one round. With {@code loose}, rows may miss their totals. A row is solved so many days at a time.
     */
    private record Round(Neighbourhood neighbourhood, double penalty, double noise, boolean loose, int days) {}

    private final PricedProblem priced;
    private final WorkingRows working;
    private final CouplingPenalties coupling;
    private final CoverPrices coverPrices;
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
        this.priced = priced;
        this.working = working;
        this.coupling = coupling;
        this.random = random;
        coverPrices = new CoverPrices(priced, working);
        evennessPrices = new EvennessPrices(priced);
        prices = new double[priced.coverCosts().all.size()];
        codes = priced.cells().alphabet.size();
        cells = new double[priced.cells().timeline.size() * codes];
    }

    static boolean isLong(Neighbourhood neighbourhood) {
        return neighbourhood.days() >= LONG_ROW;
    }

    /**
     * Optimises a neighbourhood, and leaves in the working rows the best that it met. The schedule goes faster if its
     * rounds would not end in time.
     *
     * @return how many rounds it made
     */
    int run(Neighbourhood neighbourhood, PenaltySchedule schedule, Duration time, Search search) {
        List<CoverCosts.CoverCost> touched = priced.coverCosts().touchedBy(neighbourhood);
        Search allowed = search.part(time);
        byte[][] best = working.rows.clone();
        double bestCost = Double.POSITIVE_INFINITY;
        cost = 0;
        coupling.reset();
        int round = 0;
        for (; round < schedule.rounds() && (round == 0 || !allowed.isOver()); round++) {
            double progress = Math.max((double) round / schedule.rounds(), allowed.progress());
            double penalty = schedule.penalty(progress, priced.weights().top);
            boolean loose =
                    progress < schedule.loose() && (round < ENOUGH_LOOSE_ROUNDS || progress < schedule.falling());
            boolean moved = round(
                    new Round(
                            neighbourhood,
                            penalty,
                            schedule.noise() * Math.min(1, penalty),
                            loose,
                            loose ? PRICED_DAYS : heldDays(neighbourhood, round)),
                    search);
            for (CoverCosts.CoverCost coverCost : touched) {
                prices[coverCost.number] += PRICE_STEP
                        * (coverCost.slope(working.present[coverCost.number], prices[coverCost.number], penalty)
                                - prices[coverCost.number]);
            }
            double all = cost + coupling.cost(working.rows);
            if (moved && !loose && all < bestCost) {
                bestCost = all;
                best = working.rows.clone();
            }
        }
        if (bestCost < cost + coupling.cost(working.rows)) {
            working.load(best);
        }
        settle(new Round(neighbourhood, INFINITE_PENALTY, 0, false, heldDays(neighbourhood, round)), search);
        return round;
    }

    /**
     * Longer parts of a row find better moves and take longer to search, so they are for runs whose rounds are quick.
     */
    private static int heldDays(Neighbourhood neighbourhood, int roundsMade) {
        return isLong(neighbourhood) ? Math.max(FEWEST_HELD_DAYS, roundsMade / 4) : neighbourhood.days();
    }

    /** A plain descent on the true costs, for a few rounds or until nobody moves. */
    private void settle(Round terms, Search search) {
        Neighbourhood neighbourhood = terms.neighbourhood;
        for (int round = 0; round < LAST_ROUNDS && round(terms, search); round++) {
            coupling.reset();
        }
        for (int person : isLong(neighbourhood) ? neighbourhood.people() : List.<Integer>of()) {
            if (!search.isOver()
                    && priced.subproblems().of(person).graph.limits().stream()
                            .anyMatch(limit -> limit.isBrokenBy(working.rows[person]))) {
                solve(person, neighbourhood.first(), neighbourhood.last(), terms);
            }
        }
    }

    private boolean round(Round terms, Search search) {
        coupling.updatePrices(working.rows, terms.penalty);
        Neighbourhood neighbourhood = terms.neighbourhood;
        int days = terms.days;
        List<Integer> people = new ArrayList<>(neighbourhood.people());
        boolean moved = false;
        for (int left = people.size(); left > 0 && !search.isOver(); left--) {
            Collections.swap(people, random.nextInt(left), left - 1);
            for (int from = neighbourhood.first() - (neighbourhood.days() > days ? random.nextInt(days) : 0);
                    from <= neighbourhood.last();
                    from += days) {
                moved |= solve(
                        people.get(left - 1),
                        Math.max(from, neighbourhood.first()),
                        Math.min(from + days - 1, neighbourhood.last()),
                        terms);
            }
        }
        return moved;
    }

    private boolean solve(int person, int from, int to, Round terms) {
        Subproblems.Subproblem subproblem = priced.subproblems().of(person);
        byte[] row = working.rows[person];
        price(person, from, to, terms);
        List<ResourceLimit> limits = coupling.limits(person, subproblem);
        Multipliers own = multipliers.computeIfAbsent(person, none -> new Multipliers(limits.size()));
        byte[] better = terms.loose
                ? rowSearch.priced(
                        subproblem.graph,
                        own.smoothed(
                                limits,
                                row,
                                ON_TOTALS * terms.penalty,
                                PRICE_STEP * PRICED_DAYS / Math.max(PRICED_DAYS, terms.neighbourhood.days())),
                        cells,
                        row,
                        from,
                        to)
                : rowSearch.cheaper(subproblem.graph, limits, own, cells, row, from, to);
        if (Arrays.equals(better, row)) {
            cost += coverPrices.takeRoles(person, from, to);
            return false;
        }
        double rise = working.set(person, better)
                + coverPrices.takeRoles(person, from, to)
                + (terms.loose ? 0 : ownCost(person, better) - ownCost(person, row));
        if (terms.penalty == INFINITE_PENALTY && rise > 0 && !coupling.binds(person)) {
            working.set(person, row);
            working.seat(person, from, to);
            return false;
        }
        cost += rise;
        return true;
    }

    private double ownCost(int person, byte[] row) {
        return Math.min(priced.subproblems().of(person).cost(row), 1_000 * INFINITE_PENALTY)
                + evennessPrices.cost(person, row);
    }

    private void price(int person, int from, int to, Round terms) {
        int end = Math.min(cells.length, (to + RowConstraint.SHORT + 1) * codes);
        System.arraycopy(priced.subproblems().of(person).cells, from * codes, cells, from * codes, end - from * codes);
        coverPrices.addTo(
                cells,
                person,
                from,
                to,
                (coverCost, present) -> coverCost.slope(present, prices[coverCost.number], terms.penalty));
        for (int day = from; day <= to && terms.noise > 0; day++) {
            for (long each = priced.cells().domains[person][day]; each != 0; each &= each - 1) {
                cells[day * codes + Long.numberOfTrailingZeros(each)] += terms.noise * random.nextDouble();
            }
        }
        coupling.addTo(cells, person, working.rows, from, to);
        evennessPrices.addTo(cells, person, working.rows[person], from, to);
    }
}
