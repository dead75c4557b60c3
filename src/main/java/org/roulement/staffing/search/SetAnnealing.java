package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.staffing.ShiftOption;

/** Simulated annealing over the sets of so many shifts, each priced by a {@link SetEstimate}. */
final class SetAnnealing {
    /** As shares of the cost. */
    private static final double FIRST_TEMPERATURE = 0.012;

    private static final double LAST_TEMPERATURE = 0.0005;

    /** The moves of one run, for each shift in the set. */
    private static final int MOVES = 2_000;

    /** It ends after so many runs in a row that found nothing cheaper. */
    private static final int PATIENCE = 12;

    private final ShiftRequest request;
    private final List<Hours> candidates;
    private final Set<Hours> allowed;
    private final SetEstimate estimate;
    private final int[] times;
    private final Random random;

    private record Priced(List<Hours> shifts, double cost) {}

    SetAnnealing(ShiftRequest request, List<Hours> candidates, int seed) {
        this.request = request;
        this.candidates = candidates;
        allowed = new HashSet<>(candidates);
        estimate = new SetEstimate(request);
        times = candidates.stream()
                .flatMapToInt(hours -> IntStream.of(hours.start(), hours.end() % DAY))
                .distinct()
                .sorted()
                .toArray();
        random = new Random(seed);
    }

    /** The best set of each run, the cheapest first. A start with too few shifts is filled at random. */
    List<List<Hours>> sets(List<Hours> start, int size, Search search) {
        List<Priced> ends = new ArrayList<>();
        int moves = size * Math.min(MOVES, 2 * candidates.size());
        double least = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < PATIENCE && !search.isOver(); idle++) {
            List<Hours> shifts = new ArrayList<>(start);
            while (shifts.size() < size) {
                shifts.add(any());
            }
            Priced end = run(shifts, moves, search);
            ends.add(end);
            idle = end.cost < least - 1e-6 ? -1 : idle;
            least = Math.min(least, end.cost);
        }
        return ends.stream()
                .filter(end -> Double.isFinite(end.cost))
                .sorted(Comparator.comparingDouble(Priced::cost))
                .map(end -> end.shifts.stream().distinct().sorted().toList())
                .distinct()
                .toList();
    }

    /** It cools with its moves, or with its time if that runs out sooner. */
    private Priced run(List<Hours> start, int moves, Search search) {
        Search time = search.part(search.remaining());
        Priced now = new Priced(start, estimate.of(start));
        Priced best = now;
        double temperature = 0;
        for (int move = 0; move < moves; move++) {
            if (move % 32 == 0) {
                if (time.isOver()) {
                    break;
                }
                temperature = FIRST_TEMPERATURE
                        * Math.pow(
                                LAST_TEMPERATURE / FIRST_TEMPERATURE, Math.max((double) move / moves, time.progress()));
            }
            List<Hours> next = moved(now.shifts);
            if (allowed.containsAll(next)) {
                double cost = estimate.of(next);
                if (cost <= now.cost * (1 - temperature * Math.log(random.nextDouble()))) {
                    now = new Priced(next, cost);
                    best = cost < best.cost ? now : best;
                }
            }
        }
        return best;
    }

    private List<Hours> moved(List<Hours> shifts) {
        List<Hours> next = new ArrayList<>(shifts);
        int index = random.nextInt(shifts.size());
        Hours one = shifts.get(index);
        int steps = (random.nextBoolean() ? 1 : -1) * (1 + (int) (Math.pow(random.nextDouble(), 3) * times.length / 8));
        int start = later(one.start(), steps);
        int end = later(one.end(), steps);
        switch (random.nextInt(8)) {
            case 0 -> next.set(index, any());
            case 1 -> {
                int other = random.nextInt(shifts.size());
                next.set(index, between(one.start(), shifts.get(other).end()));
                next.set(other, between(shifts.get(other).start(), one.end()));
            }
            case 2 -> next.set(index, new Hours(start, one.length()));
            case 3, 4 -> next.set(index, between(start, one.end()));
            case 5, 6 -> next.set(index, between(one.start(), end));
            default -> {
                // A relief moves as one: the start, and the ends that meet it.
                int handover = request.get(ShiftOption.HANDOVER);
                next.replaceAll(each -> between(
                        each.start() == one.start() ? start : each.start(),
                        each.end() % DAY == (one.start() + handover) % DAY ? start + handover : each.end()));
            }
        }
        return next;
    }

    private Hours any() {
        return candidates.get(random.nextInt(candidates.size()));
    }

    private int later(int time, int steps) {
        return times[Math.floorMod(Arrays.binarySearch(times, time % DAY) + steps, times.length)];
    }

    private static Hours between(int start, int end) {
        return new Hours(start, Math.floorMod(end - start - 1, DAY) + 1);
    }
}
