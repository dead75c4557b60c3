package org.roulement.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;

/**
 * Changes to the weeks of a cycle, counted from 0. Pins, loads, crews, people and their own days go where their week
 * goes.
 */
public final class WeekEdits {
    private static final int NEW_WEEK = -1;

    private WeekEdits() {}

    /** Puts a copy of some weeks after the last of them. */
    public static Unit duplicate(Unit unit, Cycle cycle, List<Integer> weeks) {
        List<Integer> order = order(cycle);
        order.addAll(Collections.max(weeks) + 1, weeks);
        return rearranged(unit, cycle, order);
    }

    /** Puts a week of rest at a place. */
    public static Unit insert(Unit unit, Cycle cycle, int at) {
        List<Integer> order = order(cycle);
        order.add(at, NEW_WEEK);
        return rearranged(unit, cycle, order);
    }

    /** Whoever was on these weeks takes the emptiest line that is left. */
    public static Unit delete(Unit unit, Cycle cycle, List<Integer> weeks) {
        List<Integer> order = Lists.without(order(cycle), weeks::contains);
        if (order.isEmpty()) {
            throw new BadInput(Message.of("input.lastWeek"));
        }
        return rearranged(unit, cycle, order);
    }

    public static Unit move(Unit unit, Cycle cycle, int from, int to) {
        List<Integer> order = order(cycle);
        order.add(to, order.remove(from));
        return rearranged(unit, cycle, order);
    }

    /** Makes weeks high or low, or ordinary with null. */
    public static Unit load(Unit unit, Cycle cycle, List<Integer> weeks, @Nullable WeekLoad load) {
        Map<Integer, WeekLoad> loads = new HashMap<>(cycle.loads());
        weeks.forEach(week -> loads.compute(week, (same, old) -> load));
        return unit.with(cycle.withLoads(loads));
    }

    private static List<Integer> order(Cycle cycle) {
        return new ArrayList<>(IntStream.range(0, cycle.weeks()).boxed().toList());
    }

    /** Takes, for each week of the result, the old week that it is. */
    private static Unit rearranged(Unit unit, Cycle cycle, List<Integer> order) {
        List<Code> days = new ArrayList<>();
        Map<Integer, Code> pins = new HashMap<>();
        Map<Integer, WeekLoad> loads = new HashMap<>();
        Map<Integer, String> crews = new HashMap<>();
        cycle.options().crews().forEach((line, name) -> {
            if (order.contains(line - 1)) {
                crews.put(order.indexOf(line - 1) + 1, name);
            }
        });
        for (int old : order) {
            Optional.ofNullable(cycle.loads().get(old)).ifPresent(load -> loads.put(days.size() / 7, load));
            for (int day = 7 * old; day < 7 * old + 7; day++) {
                Optional.ofNullable(cycle.pins().get(day)).ifPresent(code -> pins.put(days.size(), code));
                days.add(old == NEW_WEEK ? Code.REST : cycle.codeAt(day));
            }
        }
        return CycleEdits.seatEveryone(unit.with(new Cycle(
                        cycle.name(),
                        cycle.patterns()
                                .withLast(cycle.pattern()
                                        .blank(days.size(), 7)
                                        .withDays(cycle.isDesigned() ? days : List.of())),
                        pins,
                        loads,
                        cycle.options().withCrews(crews).withDraftSeats(Map.of())))
                .withPeople(person -> person.withSeats(person.seats()
                        .changing(
                                cycle.name(),
                                cycle.patterns().since(),
                                seat -> new Seat(
                                        cycle.name(),
                                        seat.line() != null && order.contains(seat.line() - 1)
                                                ? order.indexOf(seat.line() - 1) + 1
                                                : null,
                                        IntStream.range(0, days.size())
                                                .filter(day ->
                                                        seat.ownDays().contains(7 * order.get(day / 7) + day % 7))
                                                .boxed()
                                                .toList())))));
    }
}
