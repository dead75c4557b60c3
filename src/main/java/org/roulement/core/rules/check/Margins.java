package org.roulement.core.rules.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;

/** How near each day of a planning is to leaving a place empty. */
public final class Margins {
    private Margins() {}

    /** For each day: how many places are empty, or if none is, minus the people to spare on its shifts. */
    public static List<Integer> shortfalls(Unit unit, DateRange period) {
        LoweredPlanning lowered = new LoweredPlanning(
                unit.edit().law(null).lawValues(List.of()).rules(List.of()).build(), period);
        byte[][] rows = lowered.rows();
        // Whoever is on call is not there to spare, so on-call counts only where it is short.
        Map<Integer, List<Headcount>> byDay = Stream.concat(
                        lowered.covers().stream(),
                        IntStream.rangeClosed(
                                        lowered.timeline().first(),
                                        lowered.timeline().last())
                                .boxed()
                                .flatMap(day -> lowered.onCallCovers(day).stream())
                                .filter(cover -> cover.missing(cover.present(rows)) > 0))
                .filter(cover -> cover.least() > 0)
                .map(cover -> new Headcount(cover, cover.present(rows)))
                .collect(Collectors.groupingBy(
                        count -> count.cover().day() - lowered.timeline().first()));
        return IntStream.range(0, period.length())
                .mapToObj(day -> {
                    List<Headcount> counts = byDay.getOrDefault(day, List.of());
                    int missing = counts.stream().mapToInt(Headcount::missing).sum();
                    return missing > 0
                            ? missing
                            : counts.isEmpty()
                                    ? -1
                                    : -counts.stream()
                                            .mapToInt(count -> count.present()
                                                    - count.cover().least())
                                            .sum();
                })
                .toList();
    }
}
