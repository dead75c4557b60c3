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
import org.roulement.engine.rows.Duty;
import org.roulement.engine.rows.Limit;
import org.roulement.engine.rows.RowSearch;
import org.roulement.engine.rows.Tolls;

/**
 * An augmented Lagrangian on the cover. Each place has a price, and each person in turn takes their cheapest lawful row at those
 * prices. A place that is short pays more the next round, and one that has too many pays less. So a place costs about what it
 * takes to fill it, and a chain of changes can pass through a gap that would stop a plain descent. The stiffness, by which a
 * price also reacts at once to the headcount, grows from round to round until the costs are the true ones.
 */
final class Bargaining {
    /**
     * How a run goes.
     *
     * @param soft the stiffness at which it starts: the softer, the further it strays from the rows that it was given
     * @param noise the most that is added at random to a cell's price, so that people who are alike do not all move alike
     */
    record Pace(int rounds, double soft, double noise) {}

    private static final double PRICE_STEP = 0.4;
    /** By this stiffness nearly every row has settled, so most of a run is spent below it. */
    private static final double STIFF = 10;

    private static final double SHARE_BELOW_STIFF = 0.88;
    private static final double RIGID = 1e9;
    private static final int LAST_ROUNDS = 4;

    private final Problem problem;
    private final Weights weights;
    private final Lanes lanes;
    private final Gauges gauges;
    private final Board board;
    private final Ties ties;
    private final Loads loads;
    private final SplittableRandom random;
    private final RowSearch rowSearch = new RowSearch();
    private final Map<Integer, Tolls> tolls = new HashMap<>();
    private final double[] prices;
    private final double[] cells;
    private final int codes;

    /** The true cost of the board, but for the ties, counted from the start of a run. */
    private double cost;

    Bargaining(Market market, Board board, Ties ties, SplittableRandom random) {
        problem = market.problem();
        weights = market.weights();
        lanes = market.lanes();
        gauges = market.gauges();
        this.board = board;
        this.ties = ties;
        this.random = random;
        loads = new Loads(market);
        prices = new double[gauges.all.size()];
        codes = problem.cells.alphabet.size();
        cells = new double[problem.cells.timeline.size() * codes];
    }

    /** Bargains over a patch, faster than its pace if need be to end in time, and leaves on the board the best rows that it met. */
    void run(Patch patch, Pace pace, Duration time, Search search) {
        List<Gauges.Gauge> touched = IntStream.rangeClosed(patch.first(), patch.last())
                .boxed()
                .flatMap(day -> Arrays.stream(gauges.byDay[day]))
                .map(Gauges.Tap::gauge)
                .distinct()
                .filter(gauge -> patch.people().stream().anyMatch(person -> gauge.counts[person]))
                .toList();
        Search allowed = search.part(time);
        byte[][] best = board.rows.clone();
        double bestCost = Double.POSITIVE_INFINITY;
        cost = 0;
        ties.reset();
        for (int round = 0; round < pace.rounds() && (round == 0 || !allowed.isOver()); round++) {
            double stiffness = stiffness(pace, Math.max((double) round / pace.rounds(), allowed.progress()));
            boolean moved = round(patch, stiffness, pace.noise() * Math.min(1, stiffness), search);
            for (Gauges.Gauge gauge : touched) {
                prices[gauge.number] += PRICE_STEP
                        * (gauge.slope(board.present[gauge.number], prices[gauge.number], stiffness)
                                - prices[gauge.number]);
            }
            double all = cost + ties.cost(board.rows);
            if (moved && all < bestCost) {
                bestCost = all;
                best = board.rows.clone();
            }
        }
        if (bestCost < cost + ties.cost(board.rows)) {
            board.load(best);
        }
        settle(patch, search);
    }

    /** Lets each person move for as long as the true cost falls. */
    void settle(Patch patch, Search search) {
        for (int round = 0; round < LAST_ROUNDS && round(patch, RIGID, 0, search); round++) {
            ties.reset();
        }
    }

    private double stiffness(Pace pace, double progress) {
        return progress < SHARE_BELOW_STIFF
                ? pace.soft() * Math.pow(STIFF / pace.soft(), progress / SHARE_BELOW_STIFF)
                : STIFF
                        * Math.pow(
                                Math.max(1, weights.top / STIFF),
                                (progress - SHARE_BELOW_STIFF) / (1 - SHARE_BELOW_STIFF));
    }

    private boolean round(Patch patch, double stiffness, double noise, Search search) {
        ties.press(board.rows, stiffness);
        List<Integer> people = new ArrayList<>(patch.people());
        boolean moved = false;
        for (int left = people.size(); left > 0 && !search.isOver(); left--) {
            Collections.swap(people, random.nextInt(left), left - 1);
            moved |= respond(people.get(left - 1), patch.first(), patch.last(), stiffness, noise);
        }
        return moved;
    }

    private boolean respond(int person, int from, int to, double stiffness, double noise) {
        Lanes.Lane lane = lanes.of(person);
        byte[] row = board.rows[person];
        int end = Math.min(cells.length, (to + Duty.SHORT + 1) * codes);
        System.arraycopy(lane.cells, from * codes, cells, from * codes, end - from * codes);
        for (int day = from; day <= to; day++) {
            price(person, day, row[day], stiffness, noise);
        }
        ties.addTo(cells, person, board.rows, from, to);
        loads.addTo(cells, person, row, from, to);
        List<Limit> limits = ties.limits(person, lane);
        byte[] better = rowSearch.cheaper(
                lane.paths,
                limits,
                tolls.computeIfAbsent(person, none -> new Tolls(limits.size())),
                cells,
                row,
                from,
                to);
        if (Arrays.equals(better, row)) {
            return false;
        }
        double rise = board.set(person, better)
                + lane.cost(better)
                - Math.min(lane.cost(row), RIGID)
                + loads.cost(person, better)
                - loads.cost(person, row);
        if (stiffness == RIGID && rise > 0 && !ties.binds(person)) {
            board.set(person, row);
            return false;
        }
        cost += rise;
        return true;
    }

    private void price(int person, int day, int held, double stiffness, double noise) {
        long domain = problem.cells.domains[person][day];
        for (Gauges.Tap tap : gauges.byDay[day]) {
            Gauges.Gauge gauge = tap.gauge();
            if (gauge.counts[person] && (tap.codes() & domain) != 0) {
                double slope = gauge.slope(
                        board.present[gauge.number] - (tap.codes() >>> held & 1) + 0.5,
                        prices[gauge.number],
                        stiffness);
                for (long each = tap.codes() & domain; each != 0; each &= each - 1) {
                    cells[day * codes + Long.numberOfTrailingZeros(each)] += slope;
                }
            }
        }
        for (long each = noise > 0 ? domain : 0; each != 0; each &= each - 1) {
            cells[day * codes + Long.numberOfTrailingZeros(each)] += noise * random.nextDouble();
        }
    }
}
