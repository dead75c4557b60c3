package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.engine.Search;
import org.roulement.staffing.ShiftOption;

/**
 * Local search for a set of shifts of a given size: it drops shifts and moves their times. A set costs what its linear
 * relaxation does, with a penalty on uncovered need.
 */
final class ShiftSetSearch {
    private final ShiftRequest request;
    private final Set<Hours> allowed;
    private final int grid;
    private final Map<Set<Hours>, Double> costs = new HashMap<>();

    ShiftSetSearch(ShiftRequest request, List<Hours> candidates) {
        this.request = request;
        allowed = Set.copyOf(candidates);
        grid = request.grid();
    }

    /**
     * Drops shifts until {@code most} are left: the least used first, then, for the last three, the one whose loss
     * costs least.
     */
    List<Hours> thinned(List<Hours> start, int most, Search search) {
        List<Hours> shifts = start;
        while (shifts.size() > most) {
            List<Hours> now = shifts;
            if (now.size() > most + 3 || search.isOver()) {
                CoverModel model = new CoverModel(request, now, grid).elastic();
                Map<Hours, Double> usage = model.program
                        .relaxed(search)
                        .proposal()
                        .map(model::usage)
                        .orElse(Map.of());
                shifts = withoutLeastUsed(now, usage, 1 + Math.max(0, now.size() - most - 3) / 4);
            } else {
                shifts = cheapest(now.stream().map(hours -> Lists.without(now, hours::equals)), search);
            }
        }
        return shifts;
    }

    /**
     * Drops the least used shifts, but spares if it can one that alone covers some time of day, as a night shift may.
     */
    private List<Hours> withoutLeastUsed(List<Hours> shifts, Map<Hours, Double> usage, int count) {
        List<Hours> order = shifts.stream()
                .sorted(Comparator.comparingDouble(hours -> usage.getOrDefault(hours, 0.0)))
                .toList();
        List<Hours> kept = order;
        for (Hours hours : order) {
            List<Hours> rest = Lists.without(kept, hours::equals);
            if (kept.size() > shifts.size() - count
                    && new IntervalCover(request, rest).gap().isEmpty()) {
                kept = rest;
            }
        }
        return kept.size() < shifts.size() ? kept : order.subList(1, order.size());
    }

    List<Hours> cheapest(Stream<List<Hours>> sets, Search search) {
        return sets.min(Comparator.comparingDouble(set -> cost(set, search))).orElseThrow();
    }

    /** Descends to a local optimum by moving each shift's times, by long steps first. */
    List<Hours> improved(List<Hours> start, Search search) {
        List<Hours> best = start;
        List<Hours> before = List.of();
        while (!best.equals(before) && !search.isOver()) {
            before = best;
            for (int stride : IntStream.of(60, grid)
                    .filter(each -> each >= grid)
                    .distinct()
                    .toArray()) {
                for (int shift = 0; shift < best.size(); shift++) {
                    best = cheapest(Stream.concat(Stream.of(best), moves(best, best.get(shift), stride)), search);
                }
            }
        }
        return best;
    }

    /**
     * The sets made by moving one shift's start, its end or both; or every start at that time with the ends that meet
     * it.
     */
    private Stream<List<Hours>> moves(List<Hours> shifts, Hours moved, int stride) {
        int relief = (moved.start() + request.get(ShiftOption.HANDOVER)) % DAY;
        return Stream.of(-stride, stride)
                .flatMap(by -> Stream.of(
                        Lists.replacing(shifts, moved, shifted(moved, by, 0)),
                        Lists.replacing(shifts, moved, shifted(moved, 0, by)),
                        Lists.replacing(shifts, moved, shifted(moved, by, by)),
                        shifts.stream()
                                .map(hours -> shifted(
                                        hours,
                                        hours.start() == moved.start() ? by : 0,
                                        hours.end() % DAY == relief ? by : 0))
                                .toList()))
                .filter(set -> allowed.containsAll(set) && Set.copyOf(set).size() == set.size());
    }

    private static Hours shifted(Hours hours, int start, int end) {
        return new Hours(Math.floorMod(hours.start() + start, DAY), hours.length() + end - start);
    }

    private double cost(List<Hours> shifts, Search search) {
        Set<Hours> key = Set.copyOf(shifts);
        if (!costs.containsKey(key) && !search.isOver()) {
            new CoverModel(request, shifts, grid)
                    .elastic()
                    .program
                    .relaxed(search)
                    .proposal()
                    .ifPresent(values -> costs.put(key, Math.rint(values.cost())));
        }
        return costs.getOrDefault(key, Double.MAX_VALUE);
    }
}
