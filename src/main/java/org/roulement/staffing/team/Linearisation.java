package org.roulement.staffing.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Charge;

/**
 * The linear limits that a primitive implies on the shifts worked. Only those with no negative weight are kept, since
 * only they are tightest when no more is worked than the needs ask.
 */
final class Linearisation {
    private final Alphabet alphabet;
    private final Map<Integer, long[]> weights = new TreeMap<>();
    private long most;

    private Linearisation(Alphabet alphabet, long most) {
        this.alphabet = alphabet;
        this.most = most;
    }

    static Stream<Capacity> of(Alphabet alphabet, Primitive primitive) {
        Total total = new Charge(primitive, Charge.BINDING, 1).total();
        Bounds bounds = total.bounds();
        List<Linearisation> limits = new ArrayList<>();
        boolean hasLeast = bounds.min() > 0
                && IntStream.range(0, bounds.minOnlyIf().size())
                        .allMatch(index ->
                                (alphabet.present() & ~bounds.minOnlyIf().codes(index)) == 0);
        if (total instanceof Sum sum) {
            limits.add(new Linearisation(alphabet, bounds.max()).plus(sum, 1));
            if (hasLeast) {
                limits.add(new Linearisation(alphabet, -bounds.min()).plus(sum, -1));
            }
        } else if (total instanceof Tally tally) {
            tally.patterns().stream()
                    .map(Pattern::size)
                    .distinct()
                    .forEach(size -> limits.add(atMost(alphabet, tally, size)));
            for (int weekday = 0; hasLeast && weekday < 7; weekday++) {
                atLeast(alphabet, tally, weekday).ifPresent(limits::add);
            }
        }
        return limits.stream().flatMap(limit -> limit.capacity().stream());
    }

    /**
     * A pattern of n days counts for at least the days that match, less n − 1. Those above a size count for nothing.
     */
    private static Linearisation atMost(Alphabet alphabet, Tally tally, int size) {
        Linearisation limit = new Linearisation(alphabet, tally.bounds().max());
        for (Pattern pattern : Lists.without(tally.patterns(), each -> each.size() > size)) {
            limit.most += pattern.size() - 1;
            IntStream.range(0, pattern.size())
                    .forEach(index -> limit.add(pattern.day(index), alphabet.ones(pattern.codes(index)), 1));
        }
        return limit;
    }

    /** A pattern only matches if one of its days of rest is rested: the one on this weekday, where it has one. */
    private static Optional<Linearisation> atLeast(Alphabet alphabet, Tally tally, int weekday) {
        List<Integer> days = new ArrayList<>();
        for (Pattern pattern : tally.patterns()) {
            Optional<Integer> rested = IntStream.range(0, pattern.size())
                    .filter(index -> (pattern.codes(index) & alphabet.work()) == 0)
                    .mapToObj(pattern::day)
                    .min(Comparator.comparing(day -> day % 7 != weekday));
            if (rested.isEmpty()) {
                return Optional.empty();
            }
            days.add(rested.get());
        }
        Linearisation limit = new Linearisation(alphabet, -tally.bounds().min());
        int[] rest = alphabet.ones(Alphabet.only(alphabet.rest()));
        // Where one match is enough, a day that several patterns share counts once.
        (tally.bounds().min() == 1 ? days.stream().distinct() : days.stream()).forEach(day -> limit.add(day, rest, -1));
        return Optional.of(limit);
    }

    private Linearisation plus(Sum sum, int sign) {
        IntStream.range(0, sum.size()).forEach(index -> add(sum.day(index), sum.weights(index), sign));
        return this;
    }

    /** A day that is not worked is rested, so what rest adds is a constant. */
    private void add(int day, int[] byCode, int sign) {
        long[] ofDay = weights.computeIfAbsent(day, first -> new long[alphabet.shifts()]);
        most -= (long) sign * byCode[alphabet.rest()];
        Arrays.setAll(ofDay, shift -> ofDay[shift] + (long) sign * (byCode[shift] - byCode[alphabet.rest()]));
    }

    /** A rule that allows nothing gives no number: the search says that no team will do. */
    private Optional<Capacity> capacity() {
        weights.values().removeIf(day -> Arrays.stream(day).allMatch(weight -> weight == 0));
        long all = weights.values().stream()
                .mapToLong(day -> Arrays.stream(day).max().orElseThrow())
                .sum();
        if (most <= 0
                || all <= most
                || weights.values().stream().flatMapToLong(Arrays::stream).anyMatch(weight -> weight < 0)) {
            return Optional.empty();
        }
        long[][] week = new long[7][alphabet.shifts()];
        weights.forEach((day, ofDay) -> Arrays.setAll(week[day % 7], shift -> week[day % 7][shift] + ofDay[shift]));
        return Optional.of(new Capacity(
                Arrays.stream(week)
                        .map(day -> Arrays.stream(day).boxed().toList())
                        .toList(),
                weights.size(),
                most));
    }
}
