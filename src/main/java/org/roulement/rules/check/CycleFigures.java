package org.roulement.rules.check;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Ring;

/** The plain figures of one cycle, and its ergonomic ones. */
public record CycleFigures(List<Duration> hoursByWeek, int weekendsOff, List<Quality.Figure> quality) {
    public static CycleFigures of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        byte[] row = ring.alphabet()
                .row(IntStream.range(0, cycle.length()).mapToObj(cycle::codeAt).toList());
        return new CycleFigures(
                IntStream.range(0, cycle.weeks())
                        .mapToObj(week -> Duration.ofMinutes(IntStream.range(7 * week, 7 * week + 7)
                                .map(day -> ring.minutes(day)[row[day]])
                                .sum()))
                        .toList(),
                (int) ring.weekendsOff().stream()
                        .filter(weekend -> weekend.matches(row))
                        .count(),
                Quality.of(ring, row));
    }

    public Duration averageWeek() {
        return Duration.ofMinutes(Math.round(
                hoursByWeek.stream().mapToLong(Duration::toMinutes).average().orElse(0)));
    }
}
