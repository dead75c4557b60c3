package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.work.Need;

/**
 * The covers as headcounts, each with a convex piecewise-linear cost whose breakpoints are its least, its wanted number
 * and its most.
 */
final class CoverCosts {
    /** One headcount. Its slopes are the cost of one more person below each breakpoint, then above the last. */
    static final class CoverCost {
        final int number;
        final List<Cover.Starts> shifts;
        final boolean[] counts;
        final int[] breakpoints;
        final double[] slopes;

        CoverCost(int number, List<Cover.Starts> shifts, boolean[] counts, int[] breakpoints, double[] slopes) {
            this.number = number;
            this.shifts = shifts;
            this.counts = counts;
            this.breakpoints = breakpoints;
            this.slopes = slopes;
        }

        double cost(int present) {
            return -slopes[0] * Math.max(0, breakpoints[0] - present)
                    - slopes[1] * Math.max(0, breakpoints[1] - Math.max(present, breakpoints[0]))
                    + slopes[2] * Math.max(0, Math.min(present, breakpoints[2]) - breakpoints[1])
                    + slopes[3] * Math.max(0, present - breakpoints[2]);
        }

        /**
         * The slope at a headcount of the cost as the {@link AugmentedLagrangian} smooths it, with this multiplier and
         * penalty.
         */
        double slope(double present, double price, double penalty) {
            double slope = slopes[0];
            for (int breakpoint = 0; breakpoint < breakpoints.length; breakpoint++) {
                double smoothed = price + penalty * (present - breakpoints[breakpoint]);
                double capped = smoothed < slopes[breakpoint + 1] ? smoothed : slopes[breakpoint + 1];
                slope = capped > slope ? capped : slope;
            }
            return slope;
        }
    }

    /** The codes of one day that count in a headcount. */
    record Contribution(CoverCost coverCost, long codes) {}

    final List<CoverCost> all = new ArrayList<>();
    final Contribution[][] byDay;
    private final PlanningProblem problem;
    private final Map<List<Integer>, boolean[]> members = new HashMap<>();

    CoverCosts(PlanningProblem problem, Weights weights) {
        this.problem = problem;
        for (PlanningProblem.Place place : problem.places) {
            Cover cover = place.cover();
            double wanted = place.wanted() > cover.least() ? weights.of(PlanningGoal.WANTED) : 0;
            double under = -weights.of(PlanningGoal.COVER) - wanted;
            double spare = place.hasSurplus() ? weights.of(PlanningGoal.WANTED) : 0;
            double over = RuleKind.ONE_TIME * weights.shared(Score.BREACH);
            if (cover.above() == null) {
                add(
                        cover,
                        cover.people(),
                        new int[] {place.least(), Math.max(place.least(), place.wanted()), place.most()},
                        under,
                        -wanted,
                        spare,
                        over);
            } else {
                // Spare people of a higher grade stand in, so a grade and all those above it meet their needs together.
                List<Cover> grades =
                        Stream.iterate(cover, Objects::nonNull, Cover::above).toList();
                int higher = grades.stream().skip(1).mapToInt(Cover::least).sum();
                add(
                        cover,
                        grades.stream()
                                .flatMap(grade -> grade.people().stream())
                                .toList(),
                        new int[] {higher + place.least(), higher + place.wanted(), Need.NO_LIMIT},
                        under,
                        -wanted,
                        0,
                        0);
                add(cover, cover.people(), new int[] {0, place.wanted(), place.most()}, 0, 0, spare, over);
            }
        }
        List<List<Contribution>> contributions = Stream.<List<Contribution>>generate(ArrayList::new)
                .limit(problem.cells.timeline.size())
                .toList();
        all.forEach(coverCost -> coverCost.shifts.forEach(
                starts -> contributions.get(starts.cell()).add(new Contribution(coverCost, starts.codes()))));
        byDay = contributions.stream()
                .map(day -> day.toArray(Contribution[]::new))
                .toArray(Contribution[][]::new);
    }

    private void add(Cover cover, List<Integer> people, int[] breakpoints, double... slopes) {
        all.add(new CoverCost(
                all.size(),
                cover.shifts(),
                members.computeIfAbsent(people, same -> {
                    boolean[] counts = new boolean[problem.cells.people()];
                    people.forEach(person -> counts[person] = true);
                    return counts;
                }),
                breakpoints,
                slopes));
    }
}
