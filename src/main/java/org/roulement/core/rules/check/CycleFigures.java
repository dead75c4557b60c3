package org.roulement.core.rules.check;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** The plain figures of one cycle, and its ergonomic ones, over the weeks that it takes to come round. */
public record CycleFigures(List<Duration> hoursByWeek, int weekendsOff, List<Quality.Figure> quality) {
    /** Where lines keep different weekdays, they are those of the line with the fewest weekends off. */
    public static CycleFigures of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        return IntStream.rangeClosed(1, cycle.lines())
                .map(cycle::turnOf)
                .distinct()
                .mapToObj(turn -> of(ring, cycle, turn))
                .min(Comparator.comparingInt(CycleFigures::weekendsOff))
                .orElseThrow();
    }

    private static CycleFigures of(Ring ring, Cycle cycle, int turn) {
        byte[] row = ring.alphabet().row(cycle.unrolled(turn));
        return new CycleFigures(
                IntStream.range(0, cycle.weeks())
                        .mapToObj(week -> Duration.ofMinutes(IntStream.range(7 * week, 7 * week + 7)
                                .map(day -> ring.minutes(day)[row[day]])
                                .sum()))
                        .toList(),
                (int) ring.weekendsOff().stream()
                        .filter(weekend -> weekend.matches(row))
                        .count(),
                Quality.of(ring, row).stream()
                        .map(figure -> new Quality.Figure(
                                figure.aspect(),
                                figure.level(),
                                figure.value(),
                                figure.other(),
                                figure.days().stream()
                                        .map(day -> (day + turn) % cycle.length())
                                        .distinct()
                                        .toList()))
                        .toList());
    }

    public Duration averageWeek() {
        return Duration.ofMinutes(Math.round(
                hoursByWeek.stream().mapToLong(Duration::toMinutes).average().orElse(0)));
    }
}
