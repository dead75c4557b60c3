package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Roles;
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

        /**
         * The least share of an empty place that one person too few stands for: grades count the same place several
         * times.
         */
        double weight = 1;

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

    /**
     * By day and code: the headcounts of that shift's roles, of which a person counts in one at most. They are in no
     * contribution.
     */
    final CoverCost[][][] roles;

    /** The same roles, to be matched. */
    final List<Roles> matchings = new ArrayList<>();

    private final PlanningProblem problem;
    private final Map<List<Integer>, boolean[]> members = new HashMap<>();

    CoverCosts(PlanningProblem problem, Weights weights) {
        this.problem = problem;
        roles = new CoverCost[problem.cells.timeline.size()][problem.cells.alphabet.size()][0];
        Set<CoverCost> ofRoles = new HashSet<>();
        for (PlanningProblem.Place place : problem.places) {
            Cover cover = place.cover();
            double wanted = place.wanted() > cover.least() ? weights.of(PlanningGoal.WANTED) : 0;
            double under = -weights.of(PlanningGoal.COVER) - wanted;
            double spare = place.hasSurplus() ? weights.of(PlanningGoal.WANTED) : 0;
            double over = RuleKind.ONE_TIME * weights.shared(Score.BREACH);
            Roles.Place role = cover.role();
            if (role != null) {
                add(
                        cover,
                        cover.people(),
                        new int[] {place.least(), Math.max(place.least(), place.wanted()), Need.NO_LIMIT},
                        under,
                        -wanted,
                        0,
                        0);
                CoverCost[][] ofDay = roles[cover.day()];
                int code = Long.numberOfTrailingZeros(role.roles().shift().codes());
                if (ofDay[code].length == 0) {
                    ofDay[code] = new CoverCost[role.roles().all().size()];
                    matchings.add(role.roles());
                }
                ofDay[code][role.index()] = all.get(all.size() - 1);
                ofRoles.add(all.get(all.size() - 1));
            } else if (cover.above() == null) {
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
        int depth = problem.places.stream()
                .mapToInt(place -> (int) Stream.iterate(place.cover(), Objects::nonNull, Cover::above)
                        .count())
                .max()
                .orElse(1);
        all.forEach(coverCost -> coverCost.weight = 1.0 / depth);
        List<List<Contribution>> contributions = Stream.<List<Contribution>>generate(ArrayList::new)
                .limit(problem.cells.timeline.size())
                .toList();
        Lists.without(all, ofRoles::contains)
                .forEach(coverCost -> coverCost.shifts.forEach(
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

    /** The headcounts that a neighbourhood can change. */
    List<CoverCost> touchedBy(Neighbourhood neighbourhood) {
        return IntStream.rangeClosed(neighbourhood.first(), neighbourhood.last())
                .boxed()
                .flatMap(day -> Stream.concat(
                        Arrays.stream(byDay[day]).map(Contribution::coverCost),
                        Arrays.stream(roles[day]).flatMap(Arrays::stream)))
                .distinct()
                .filter(coverCost -> neighbourhood.people().stream().anyMatch(person -> coverCost.counts[person]))
                .toList();
    }
}
