package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.unit.Unit;

/**
 * What one binding rule lets one person do, as a linear limit: over some days, the weights of the shifts that they work
 * add up to {@code most} at most. Every rule gives its limits through its primitives, so none is known here by name.
 *
 * @param weights by weekday, then by shift, added up over those days
 * @param days how many days have a weight
 */
record Capacity(List<List<Long>> weights, int days, long most) {
    /** A cycle on which no window of a fortnight and a day comes round to itself. */
    private static final int SHORTEST_RING = 4;

    /** The limits of the rules that bind a nameless team, each with the first rule that sets it. */
    static Map<Capacity, Rule> of(Unit anonymous) {
        Alphabet alphabet = new Alphabet(anonymous);
        Map<Capacity, Rule> found = new LinkedHashMap<>();
        for (Provision provision : Provision.onCycles(anonymous)) {
            if (provision.isBinding()
                    && !provision.isOnTeam()
                    && anonymous.people().stream().allMatch(provision.rule()::concerns)) {
                Ring ring = new Ring(alphabet, SHORTEST_RING + provision.kind().reach(provision.rule()) / 7);
                provision.lowered(anonymous, ring, List.of()).clauses().stream()
                        .flatMap(clause -> Linearisation.of(alphabet, clause.primitive()))
                        .forEach(capacity -> found.putIfAbsent(capacity, provision.rule()));
            }
        }
        return found;
    }

    /** One shift a day, on each of some weekdays. */
    static Capacity oneShiftOn(List<DayOfWeek> days, int shifts) {
        return new Capacity(
                Arrays.stream(DayOfWeek.values())
                        .map(day -> Collections.nCopies(shifts, days.contains(day) ? 1L : 0L))
                        .toList(),
                days.size(),
                days.size());
    }

    long weight(DayOfWeek day, int shift) {
        return weights.get(day.getValue() - 1).get(shift);
    }

    /** The weekdays that have a weight. */
    List<DayOfWeek> weekdays() {
        return Lists.without(
                List.of(DayOfWeek.values()),
                day -> weights.get(day.getValue() - 1).stream().allMatch(weight -> weight == 0));
    }

    /** Whether it counts days, whatever their shift. */
    boolean countsDays() {
        return weights.stream().allMatch(day -> day.stream().distinct().count() == 1)
                && weights.stream().mapToLong(day -> day.get(0)).sum() == days;
    }

    /** Whether it counts whole weeks, in which each shift has this weight. */
    boolean countsWeeksOf(IntToLongFunction weight) {
        return days % 7 == 0
                && weights.stream()
                        .allMatch(day -> IntStream.range(0, day.size())
                                .allMatch(shift -> day.get(shift) == weight.applyAsLong(shift) * (days / 7)));
    }
}
