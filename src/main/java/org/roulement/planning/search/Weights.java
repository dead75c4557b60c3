package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.unit.PlanningGoal;

/**
 * The weights that turn the ranked goals into one number. A rank weighs enough more than the next to win nearly every
 * trade; the exact order is kept by {@link PlanningIncumbent}. The main thing that is traded against cover, usually a
 * change, costs 1.
 */
final class Weights {
    private static final double COVER_OVER_THE_NEXT = 100;
    private static final double RANK_OVER_THE_NEXT = 12;
    private static final double RANK_OVER_THE_LARGEST = 4;

    /** A binding rule on one row is never traded. */
    private static final double OWN_BREACH = 1e5;

    private final double[] prices = new double[Score.ACCOUNTS];

    /** The price of the largest usual step in any goal. */
    final double top;

    /** The smallest and the largest usual step in a goal; 0 where the goal has nothing to cost. */
    private record Steps(double small, double large) {}

    Weights(PlanningProblem problem) {
        List<Map<PlanningGoal, Integer>> tiers = new ArrayList<>();
        List<Steps> steps = new ArrayList<>();
        List<Double> finest = new ArrayList<>();
        Map<PlanningGoal, Steps> byGoal = Arrays.stream(PlanningGoal.values())
                .collect(Collectors.toMap(goal -> goal, goal -> steps(problem, goal)));
        for (Map<PlanningGoal, Integer> tier : problem.ranks.tiers()) {
            DoubleSummaryStatistics all = tier.entrySet().stream()
                    .flatMapToDouble(goal -> {
                        Steps own = requireNonNull(byGoal.get(goal.getKey()));
                        return DoubleStream.of(own.small(), own.large()).map(step -> step * goal.getValue());
                    })
                    .filter(step -> step > 0)
                    .summaryStatistics();
            if (all.getCount() > 0) {
                // Below the first rank, the goals of a tier move together: a change also costs kindness and evenness.
                double together = tier.entrySet().stream()
                        .mapToDouble(goal -> goal.getValue()
                                * requireNonNull(byGoal.get(goal.getKey())).small())
                        .sum();
                steps.add(new Steps(tiers.isEmpty() ? all.getMin() : together, all.getMax()));
                tiers.add(tier);
                finest.add(all.getMin());
            }
        }
        double[] factors = new double[tiers.size()];
        factors[0] = 1;
        for (int rank = 1; rank < tiers.size(); rank++) {
            Steps next = steps.get(rank);
            double outweighed = tiers.get(rank - 1).keySet().equals(Set.of(PlanningGoal.COVER))
                    ? Math.max(COVER_OVER_THE_NEXT * next.small(), RANK_OVER_THE_NEXT * next.large())
                    : Math.max(RANK_OVER_THE_NEXT * next.small(), RANK_OVER_THE_LARGEST * next.large());
            factors[rank] = factors[rank - 1] * steps.get(rank - 1).small() / outweighed;
        }
        int main = tiers.get(0).size() > 1 ? 0 : Math.min(1, tiers.size() - 1);
        double unit = factors[main] * finest.get(main);
        for (int rank = 0; rank < Math.min(main + 2, tiers.size()); rank++) {
            Integer weight = tiers.get(rank).get(PlanningGoal.CHANGES);
            unit = weight != null
                            && requireNonNull(byGoal.get(PlanningGoal.CHANGES)).small() > 0
                    ? factors[rank] * weight
                    : unit;
        }
        for (int rank = 0; rank < tiers.size(); rank++) {
            double factor = factors[rank] / unit;
            tiers.get(rank).forEach((goal, weight) -> prices[Score.account(goal)] = factor * weight);
        }
        top = Math.max(1, steps.get(0).large() / unit);
        prices[Score.BREACH] = 3 * top / RuleKind.ONE_TIME;
    }

    private static Steps steps(PlanningProblem problem, PlanningGoal goal) {
        Cells cells = problem.cells;
        boolean changes = IntStream.range(0, cells.people())
                        .anyMatch(person ->
                                cells.baseline(person, cells.first) >= 0 || cells.baseline(person, cells.last) >= 0)
                || !cells.request.leeway().isEmpty();
        return switch (goal) {
            case COVER, WANTED -> new Steps(1, 1);
            case CHANGES -> changes ? new Steps(1, 1) : new Steps(0, 0);
            case KINDNESS ->
                changes || problem.changeCosts.disturbsAnyone()
                        ? new Steps(1, changes ? ChangeCosts.LOST_WEEKEND : 1)
                        : new Steps(0, 0);
            case EVENNESS -> new Steps(2 * EvennessCost.SCALE, 20 * EvennessCost.SCALE);
            case PRESSING, WISHES -> {
                // A wish on hours weighs 1 for each minute, and is usually missed by an hour at least.
                IntSummaryStatistics weights = IntStream.concat(
                                problem.active.lenient.stream()
                                        .flatMap(List::stream)
                                        .filter(bundle ->
                                                bundle.account == Score.account(goal) && !bundle.clauses.isEmpty())
                                        .mapToInt(bundle -> bundle.weight),
                                problem.active.team.stream()
                                        .filter(shared -> shared.account() == Score.account(goal))
                                        .mapToInt(ActiveClauses.Shared::weight))
                        .map(weight -> weight < RuleKind.ONE_TIME ? weight * RuleKind.ONE_TIME : weight)
                        .summaryStatistics();
                yield weights.getCount() == 0 ? new Steps(0, 0) : new Steps(weights.getMin(), weights.getMax());
            }
        };
    }

    double of(PlanningGoal goal) {
        return prices[Score.account(goal)];
    }

    /** The price of an account for covers and rules on several people, which a search may break on its way. */
    double shared(int account) {
        return prices[account];
    }

    double own(int account) {
        return account == Score.BREACH ? Math.max(OWN_BREACH, 100 * top) / RuleKind.ONE_TIME : prices[account];
    }
}
