package org.roulement.core.rules.check;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * The plain figures of one cycle, and its ergonomic ones, over the weeks that it takes to come round.
 *
 * @param sleepiness from the cycle's first day
 */
public record CycleFigures(
        List<Duration> hoursByWeek, int weekendsOff, List<Quality.Figure> quality, Sleepiness sleepiness) {
    /** Where lines keep different weekdays, they are those of the line with the fewest weekends off. */
    public static CycleFigures of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        return IntStream.rangeClosed(1, cycle.lines())
                .map(cycle::turnOf)
                .distinct()
                .mapToObj(turn -> of(ring, cycle, turn, ring.alphabet().row(cycle.unrolled(turn))))
                .min(Comparator.comparingInt(CycleFigures::weekendsOff))
                .orElseThrow();
    }

    /** As one person lives it, less their own days. */
    public static CycleFigures of(Unit unit, Cycle cycle, Person person) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        return of(ring, cycle, OwnDays.turn(cycle, person), OwnDays.row(ring.alphabet(), cycle, person));
    }

    private static CycleFigures of(Ring ring, Cycle cycle, int turn, byte[] row) {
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
                        .toList(),
                Sleepiness.of(
                        ring,
                        ring.alphabet()
                                .row(IntStream.range(0, row.length)
                                        .mapToObj(
                                                day -> ring.alphabet().code(row[Math.floorMod(day - turn, row.length)]))
                                        .toList())));
    }

    public Duration averageWeek() {
        return Duration.ofMinutes(Math.round(
                hoursByWeek.stream().mapToLong(Duration::toMinutes).average().orElse(0)));
    }

    public Quality.Figure figure(Quality.Aspect aspect) {
        return quality.stream()
                .filter(figure -> figure.aspect() == aspect)
                .findFirst()
                .orElseThrow();
    }
}
