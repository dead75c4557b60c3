package org.roulement.cycles.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.engine.Charge;
import org.roulement.engine.Search;
import org.roulement.engine.local.CostIndex;
import org.roulement.engine.local.IncrementalCost;

/**
 * Simulated annealing on a {@link Layout}, with restarts that cool more and more slowly. It may pass through unlawful
 * rows. It finds a first cycle sooner than {@link CycleModel}, copes with lengths that the model cannot, and is the
 * better of the two at {@link Objective#QUALITY}. It proves nothing.
 */
final class CycleAnnealing {
    /** The temperatures at which a cooling starts and ends when it seeks a lawful row. A broken rule costs 1. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.08;

    /** The same when it improves a lawful row: cooler, to stay near it. */
    private static final double WARM = 0.15;

    private static final double STILL = 0.05;

    /** The energy of one unit of the objective being improved. */
    private static final double OBJECTIVE_WEIGHT = 0.5;

    private static final double QUALITY_POINTS_IN_A_UNIT = 10;
    /** The moves of the first cooling, for each cell. Each later one is longer. */
    private static final int FIRST_COOLING = 500;

    private static final Duration BETWEEN_OFFERS = Duration.ofMillis(150);

    private final Layout layout;
    private final List<Objective> objectives;
    private final IncrementalCost costs;
    private final Moves moves;
    private final SplittableRandom random;
    private final int[] accounts;
    /** For each objective, the cost that is about as hard to be rid of as one broken rule. */
    private final double[] units;

    private final long[] bestCosts;
    private final byte[] best;
    private boolean found;
    /** When the objective being improved last did. */
    private Duration gained = Duration.ZERO;

    /**
     * Starts from a row, whose codes outside their domains it replaces. With no objectives it only seeks a lawful row.
     */
    CycleAnnealing(Layout layout, List<Objective> objectives, byte[] start, int seed) {
        this.layout = layout;
        this.objectives = objectives;
        random = new SplittableRandom(seed);
        byte[] row = start.clone();
        for (int cell = 0; cell < row.length; cell++) {
            row[cell] = Alphabet.contains(layout.domains[cell], row[cell])
                    ? row[cell]
                    : (byte) Long.numberOfTrailingZeros(layout.domains[cell]);
        }
        List<Charge> charges = layout.charges(Lists.plus(objectives, Objective.BINDING)).stream()
                .flatMap(List::stream)
                .toList();
        Ring ring = layout.problem.lived.timeline();
        costs = new IncrementalCost(
                new CostIndex(charges, row.length, ring.alphabet().shifts() + 1), row, Objective.ALL.size());
        moves = new Moves(layout, costs, random);
        accounts = objectives.stream().mapToInt(Objective::account).toArray();
        int longestShift = Math.max(1, Arrays.stream(ring.minutes(0)).max().orElseThrow());
        units = objectives.stream()
                .mapToDouble(objective -> switch (objective) {
                    case HOURS, CONTRACTS -> longestShift;
                    case SPARE -> ring.weeks();
                    case QUALITY -> QUALITY_POINTS_IN_A_UNIT;
                    default ->
                        charges.stream()
                                .filter(charge -> charge.account() == objective.account())
                                .mapToInt(charge -> objective == Objective.PRESSING || objective == Objective.WISHES
                                        ? Math.max(RuleKind.ONE_TIME, charge.weight())
                                        : charge.weight())
                                .max()
                                .orElse(1);
                })
                .toArray();
        bestCosts = new long[objectives.size()];
        best = row.clone();
        record();
    }

    /** Returns whether it has found a lawful row, which it then offers. */
    boolean findLawful(Search search, Incumbent incumbent) {
        run(-1, search, incumbent, () -> found);
        return found;
    }

    /**
     * Works on one objective, giving up nothing on those before it. It ends early when it has gained nothing for so
     * long.
     */
    void improve(Objective objective, Search search, Duration patience, Incumbent incumbent) {
        int rank = objectives.indexOf(objective);
        run(
                rank,
                search,
                incumbent,
                () -> (found && bestCosts[rank] == 0)
                        || incumbent.hasSettled(objective)
                        || search.elapsed().minus(gained).compareTo(patience) > 0);
    }

    private void run(int rank, Search search, Incumbent incumbent, BooleanSupplier done) {
        double start = rank < 0 ? HOT : WARM;
        double end = rank < 0 ? COLD : STILL;
        boolean news = found;
        Duration offered = Duration.ZERO;
        for (double cooling = (double) FIRST_COOLING * best.length;
                !search.isOver() && !done.getAsBoolean();
                cooling *= 1.3) {
            for (int made = 0; made < cooling && !search.isOver() && !done.getAsBoolean(); made += 1_000) {
                long before = rank < 0 ? 0 : bestCosts[rank];
                news |= metropolis(rank, start * Math.pow(end / start, made / cooling), 1_000);
                gained = rank >= 0 && bestCosts[rank] != before ? search.elapsed() : gained;
                if (news && search.elapsed().minus(offered).compareTo(BETWEEN_OFFERS) > 0) {
                    incumbent.offer(layout.applied(best));
                    offered = search.elapsed();
                    news = false;
                }
            }
        }
        if (news) {
            incumbent.offer(layout.applied(best));
        }
    }

    private boolean metropolis(int rank, double temperature, int count) {
        boolean better = false;
        double energy = energy(rank);
        for (int move = 0; move < count; move++) {
            if (moves.make()) {
                double next = energy(rank);
                if (next <= energy
                        || (next - energy < 15 * temperature
                                && random.nextDouble() < Math.exp((energy - next) / temperature))) {
                    energy = next;
                    if (record()) {
                        better = true;
                        energy = energy(rank);
                    }
                } else {
                    moves.takeBack();
                }
            }
        }
        return better;
    }

    /** Falling behind the best row on an earlier objective counts as breaking a rule. */
    private double energy(int rank) {
        double energy = 0.5 * costs.broken() + 0.5 * costs.cost(Charge.BINDING) / RuleKind.ONE_TIME;
        for (int i = 0; i < rank; i++) {
            long behind = costs.cost(accounts[i]) - bestCosts[i];
            energy += behind > 0 ? 0.5 + 0.5 * behind / units[i] : 0;
        }
        return rank < 0 ? energy : energy + OBJECTIVE_WEIGHT * costs.cost(accounts[rank]) / units[rank];
    }

    private boolean record() {
        if (costs.broken() > 0) {
            return false;
        }
        int differs = 0;
        while (differs < accounts.length && costs.cost(accounts[differs]) == bestCosts[differs]) {
            differs++;
        }
        if (found && (differs == accounts.length || costs.cost(accounts[differs]) > bestCosts[differs])) {
            return false;
        }
        found = true;
        Arrays.setAll(bestCosts, i -> costs.cost(accounts[i]));
        System.arraycopy(costs.row(), 0, best, 0, best.length);
        return true;
    }
}
