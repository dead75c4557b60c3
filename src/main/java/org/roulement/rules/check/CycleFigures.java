package org.roulement.rules.check;

import java.time.Duration;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Ring;

/** The plain figures of one cycle. */
public record CycleFigures(List<Duration> hoursByWeek, int weekendsOff, int longestRun, int loneDaysOff) {
    public static CycleFigures of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        byte[] row = ring.alphabet()
                .row(IntStream.range(0, cycle.length()).mapToObj(cycle::codeAt).toList());
        IntPredicate works = day -> !cycle.codeAt(day).isRest();
        return new CycleFigures(
                IntStream.range(0, cycle.weeks())
                        .mapToObj(week -> Duration.ofMinutes(IntStream.range(7 * week, 7 * week + 7)
                                .map(day -> ring.minutes(day)[row[day]])
                                .sum()))
                        .toList(),
                (int) ring.weekendsOff().stream()
                        .filter(weekend -> weekend.matches(row))
                        .count(),
                IntStream.range(0, row.length)
                        .map(day -> (int) IntStream.range(day, day + row.length)
                                .takeWhile(works)
                                .count())
                        .max()
                        .orElse(0),
                (int) IntStream.range(0, row.length)
                        .filter(day -> works.test(day - 1) && !works.test(day) && works.test(day + 1))
                        .count());
    }

    public Duration averageWeek() {
        return Duration.ofMinutes(Math.round(
                hoursByWeek.stream().mapToLong(Duration::toMinutes).average().orElse(0)));
    }
}
