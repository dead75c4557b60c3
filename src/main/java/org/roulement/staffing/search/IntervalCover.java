package org.roulement.staffing.search;

import static java.util.Objects.requireNonNull;
import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the fewest different shifts that reach every time of day at which someone is needed, whatever they cost. This
 * is greedy interval covering on a circle, tried from each starting minute.
 */
final class IntervalCover {
    private final Curve curve;
    private final ShiftRequest request;
    private final boolean[] needed = new boolean[DAY];
    /** For each time of day, the shift that covers it and lasts longest after it. */
    private final Map<Integer, Hours> longest = new HashMap<>();

    IntervalCover(ShiftRequest request, List<Hours> candidates) {
        this.request = request;
        curve = request.curve();
        int[] reach = new int[DAY];
        for (Hours hours : candidates) {
            int end = end(hours);
            for (int minute = hours.start(); minute < end; minute++) {
                if (end - minute > reach[minute % DAY]) {
                    reach[minute % DAY] = end - minute;
                    longest.put(minute % DAY, hours);
                }
            }
        }
        IntStream.range(0, DAY).forEach(minute -> needed[minute] = curve.isNeeded(minute));
    }

    private int end(Hours hours) {
        return IntStream.range(0, curve.days)
                .map(day -> request.coverEnd(hours, day) - day * DAY)
                .max()
                .orElseThrow();
    }

    /** The first time of day that no shift reaches. */
    OptionalInt gap() {
        return IntStream.range(0, DAY)
                .filter(minute -> needed[minute] && !longest.containsKey(minute))
                .findFirst();
    }

    /** A smallest set of shifts. Call it only if there is no {@link #gap}. */
    List<Hours> fewest() {
        return IntStream.range(0, DAY)
                .filter(minute -> needed[minute])
                .mapToObj(this::from)
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private List<Hours> from(int first) {
        Set<Hours> chosen = new TreeSet<>();
        int minute = first;
        while (minute < first + DAY) {
            if (needed[minute % DAY]) {
                Hours hours = requireNonNull(longest.get(minute % DAY));
                chosen.add(hours);
                minute += end(hours) - hours.start() - Math.floorMod(minute - hours.start(), DAY);
            } else {
                minute++;
            }
        }
        return List.copyOf(chosen);
    }
}
