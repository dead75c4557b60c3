package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.Search;
import org.roulement.engine.rows.Multipliers;
import org.roulement.engine.rows.ResourceLimit;
import org.roulement.engine.rows.RowSearch;
import org.roulement.engine.rows.Toll;

/**
 * Lower bounds on the empty places and on the changes, by Lagrangian duality. Put any price on each headcount and each
 * person's totals, and let everyone take their shortest path alone: the sum is a bound. Good prices are the running
 * mean of those of an augmented Lagrangian whose penalty falls towards nothing.
 *
 * <p>Wishes and the rules on several people are left out, which can only lower the bound.
 */
final class DualBound {
    private static final double FIRST_PENALTY = 2;
    private static final double LAST_PENALTY = 0.01;
    private static final int ROUNDS = 800;
    private static final int BETWEEN_BOUNDS = 6;
    private static final double MEMORY = 0.85;
    private static final double ROUNDING = 1e-6;
    private static final double ON_TOTALS = 0.02;
    private static final double TOO_EARLY = 0.3;

    /**
     * Empty places come of a few tight days. Over a year, the small prices of all the others are noise that hides them.
     */
    private static final double SMALL_PRICE = 1.5;

    /** What an empty place costs when changes are free, and at first when each costs 1. */
    private static final double PLACE = 10;

    /** For every planning, its changes and {@code perPlace} for each empty place come to {@code value} at least. */
    private record Line(double perPlace, double value) {}

    private final PricedProblem priced;
    private final Cells cells;
    private final List<CoverCosts.CoverCost> covers;
    private final int codes;
    private final List<Line> lines = new CopyOnWriteArrayList<>();
    private final AtomicInteger uncovered = new AtomicInteger();

    DualBound(PricedProblem priced) {
        this.priced = priced;
        cells = priced.cells();
        covers = priced.coverCosts().all;
        codes = cells.alphabet.size();
    }

    /** For a proposal that leaves so many places empty. */
    Floor floor(long empty) {
        return new Floor(uncovered.get(), (int) Math.ceil(lines.stream()
                        .mapToDouble(line -> line.value - line.perPlace * empty)
                        .reduce(0, Math::max)
                - ROUNDING));
    }

    /** Whether it bears on a problem: the cover must come first, and be traded for nothing. */
    private static boolean suits(PlanningProblem problem) {
        return problem.ranks.tiers().get(0).keySet().equals(Set.of(PlanningGoal.COVER))
                && problem.ranks
                                .tiers()
                                .get(problem.ranks.rankOf(PlanningGoal.CHANGES))
                                .size()
                        == 1;
    }

    /** Whether nothing can do better, on the ranks down to the changes. */
    boolean proves(Score score) {
        Floor floor = floor(score.of(PlanningGoal.COVER));
        GoalRanks ranks = priced.problem().ranks;
        return suits(priced.problem())
                && score.get(Score.BREACH) == 0
                && Arrays.stream(PlanningGoal.values())
                        .filter(goal -> ranks.rankOf(goal) < ranks.main())
                        .allMatch(goal -> score.of(goal)
                                <= (goal == PlanningGoal.COVER
                                        ? floor.uncovered()
                                        : goal == PlanningGoal.CHANGES ? floor.changes() : 0));
    }

    /**
     * Seeks both bounds, until they meet the best planning or the time is over. The prices of the first are a good
     * start for the second.
     */
    void raise(PlanningIncumbent best, Search search) {
        if (!suits(priced.problem())
                || best.score().of(PlanningGoal.COVER) + best.score().of(PlanningGoal.CHANGES) == 0) {
            return;
        }
        Ascent ascent = new Ascent(best);
        if (best.score().of(PlanningGoal.COVER) > 0) {
            ascent.run(search.part(search.remaining().multipliedBy(2).dividedBy(5)));
        }
        if (best.score().of(PlanningGoal.CHANGES) > 0) {
            ascent.countChanges();
            ascent.run(search.part(search.remaining()));
        }
    }

    /** One search for prices. */
    private final class Ascent {
        private final PlanningIncumbent best;
        private boolean ofChanges;
        private final WorkingRows working = new WorkingRows(cells, priced.coverCosts());
        private final CoverPrices coverPrices = new CoverPrices(priced, working);
        private final RowSearch rowSearch = new RowSearch();
        private final List<List<ResourceLimit>> limits;
        private final List<Multipliers> multipliers;
        private final int[] mosts;
        private final double[] prices = new double[covers.size()];
        private final double[] means = new double[covers.size()];
        private final double[] row = new double[cells.timeline.size() * codes];
        private final double[][] changes;
        private final Random random = new Random(1);
        private double perPlace = PLACE;

        Ascent(PlanningIncumbent best) {
            this.best = best;
            working.load(best.rows());
            // Whatever the best planning already misses is allowed, or there might be no planning to bound.
            mosts = covers.stream()
                    .mapToInt(cover -> Math.max(cover.breakpoints[2], working.present[cover.number]))
                    .toArray();
            limits = IntStream.range(0, cells.people())
                    .mapToObj(person -> priced.subproblems().of(person).graph.bindingLimits(working.rows[person]))
                    .toList();
            multipliers =
                    limits.stream().map(own -> new Multipliers(own.size())).toList();
            changes = new double[cells.people()][row.length];
        }

        void countChanges() {
            ofChanges = true;
            for (int person = 0; person < cells.people(); person++) {
                for (int cell = cells.first * codes; cell < (cells.last + 1) * codes; cell++) {
                    changes[person][cell] = priced.problem().changeCosts.changes(person, cell / codes, cell % codes);
                }
            }
        }

        void run(Search search) {
            for (int round = 1; round <= ROUNDS && !search.isOver() && !isMet(); round++) {
                double progress = Math.max((double) round / ROUNDS, search.progress());
                step(FIRST_PENALTY * Math.pow(LAST_PENALTY / FIRST_PENALTY, progress), search);
                if (round % BETWEEN_BOUNDS == 0 && progress > TOO_EARLY) {
                    bound(ofChanges || round % (2 * BETWEEN_BOUNDS) == 0 ? 0 : SMALL_PRICE);
                }
            }
        }

        private boolean isMet() {
            Score score = best.score();
            Floor floor = floor(score.of(PlanningGoal.COVER));
            return ofChanges
                    ? score.of(PlanningGoal.CHANGES) <= floor.changes()
                    : score.of(PlanningGoal.COVER) <= floor.uncovered();
        }

        private double slope(CoverCosts.CoverCost cover, double present, double penalty) {
            double under = prices[cover.number] + penalty * (present - cover.breakpoints[0]);
            return under < 0 && cover.breakpoints[0] > 0
                    ? Math.max(-perPlace * cover.weight, under)
                    : Math.max(0, prices[cover.number] + penalty * (present - mosts[cover.number]));
        }

        private void step(double penalty, Search search) {
            List<Integer> people =
                    new ArrayList<>(IntStream.range(0, cells.people()).boxed().toList());
            Collections.shuffle(people, random);
            for (int person : people) {
                if (search.isOver()) {
                    return;
                }
                price(person, (cover, present) -> slope(cover, present, penalty));
                List<Toll> tolls = multipliers
                        .get(person)
                        .smoothed(
                                limits.get(person),
                                working.rows[person],
                                ON_TOTALS * penalty,
                                AugmentedLagrangian.PRICE_STEP);
                multipliers.get(person).remember(MEMORY);
                byte[] found = working.rows[person].clone();
                rowSearch.least(priced.subproblems().of(person).graph, tolls, row, found, cells.first, cells.last);
                working.set(person, found);
                coverPrices.takeRoles(person, cells.first, cells.last);
            }
            double empty = 0;
            int dearest = 0;
            for (CoverCosts.CoverCost cover : covers) {
                int number = cover.number;
                double slope = slope(cover, working.present[number], penalty);
                if (slope <= -perPlace * cover.weight && slope < 0) {
                    empty += cover.weight * Math.max(0, cover.breakpoints[0] - working.present[number]);
                    dearest++;
                }
                prices[number] += AugmentedLagrangian.PRICE_STEP * (slope - prices[number]);
                means[number] = MEMORY * means[number] + (1 - MEMORY) * prices[number];
            }
            // The price of an empty place is the multiplier of "no more of them than the best planning has".
            if (ofChanges) {
                perPlace = Math.max(
                        1,
                        perPlace
                                + AugmentedLagrangian.PRICE_STEP
                                        * penalty
                                        * (empty - best.score().of(PlanningGoal.COVER))
                                        / Math.max(1, dearest));
            }
        }

        private void price(int person, CoverPrices.Slope slope) {
            System.arraycopy(changes[person], 0, row, 0, row.length);
            coverPrices.addTo(row, person, cells.first, cells.last, slope);
        }

        private void bound(double ignored) {
            double[] kept = Arrays.stream(means)
                    .map(mean -> Math.abs(mean) < ignored ? 0 : mean)
                    .toArray();
            double value = 0;
            double dearest = ROUNDING;
            for (CoverCosts.CoverCost cover : covers) {
                double mean = kept[cover.number];
                dearest = Math.max(dearest, -mean / cover.weight);
                value -= mean * (mean < 0 ? cover.breakpoints[0] : mosts[cover.number]);
            }
            for (int person = 0; person < cells.people(); person++) {
                price(person, (cover, present) -> kept[cover.number]);
                byte[] found = working.rows[person].clone();
                List<Toll> tolls = multipliers.get(person).remembered(limits.get(person), ignored);
                rowSearch.least(priced.subproblems().of(person).graph, tolls, row, found, cells.first, cells.last);
                for (int day = cells.first; day <= cells.last; day++) {
                    value += row[day * codes + found[day]];
                }
                value += tolls.stream()
                                .mapToDouble(toll -> toll.beyondBound(found))
                                .sum()
                        + outside(person, kept);
            }
            if (ofChanges) {
                lines.add(new Line(dearest, value));
            } else {
                uncovered.accumulateAndGet((int) Math.ceil(value / dearest - ROUNDING), Math::max);
            }
        }

        /** What someone adds to the headcounts on the days that cannot change. */
        private double outside(int person, double[] kept) {
            double value = 0;
            for (int day = 0; day < cells.timeline.size(); day++) {
                if (day < cells.first || day > cells.last) {
                    Arrays.fill(row, day * codes, (day + 1) * codes, 0);
                    coverPrices.addTo(row, person, day, day, (cover, present) -> kept[cover.number]);
                    value += row[day * codes + working.rows[person][day]];
                }
            }
            return value;
        }
    }
}
