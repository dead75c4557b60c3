package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * Who holds each role over a period. What was stored stands as long as it fills as many roles as can be; the others are
 * given out day by day, by the least cost among the matchings that do.
 *
 * <p>A role that rotates goes to whoever has held it least over the last year for their working time. A steady one goes
 * to whoever held it last.
 */
public final class Holders {
    private static final long BY_HAND = -1_000_000_000L;
    private static final long STORED = -10_000_000L;
    private static final int ONE_TURN = 100;

    private final Unit unit;
    private final Map<PersonDay, Holding> stored = new HashMap<>();
    private final Map<PersonDay, Holding> held = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> turns = new HashMap<>();
    private final Map<List<Object>, LocalDate> lastTurn = new HashMap<>();

    private Holders(Unit unit) {
        this.unit = unit;
    }

    /** It works from the first of the month, so that a week and its month agree. */
    public static Holders of(Unit unit, DateRange period) {
        Holders holders = new Holders(unit);
        if (unit.hasRoles()) {
            period.byMonth()
                    .forEach(month -> holders.give(new DateRange(month.first().withDayOfMonth(1), month.last())));
        }
        return holders;
    }

    /** The unit with the roles of some days stored, so that they no longer move with the days before them. */
    public static Unit settled(Unit unit, DateRange days) {
        if (!unit.hasRoles()) {
            return unit;
        }
        Unit result = unit;
        for (DateRange month : days.byMonth()) {
            Stream<Holding> given =
                    of(result, month).held.values().stream().filter(holding -> month.contains(holding.date()));
            result = result.edit()
                    .holdings(Stream.concat(
                                    Lists.without(result.holdings(), old -> month.contains(old.date())).stream(), given)
                            .toList())
                    .build();
        }
        return result;
    }

    public Optional<String> role(PersonId person, LocalDate date) {
        return Optional.ofNullable(held.get(new PersonDay(person, date))).map(Holding::role);
    }

    private void give(DateRange days) {
        turns.clear();
        lastTurn.clear();
        for (Holding holding : unit.holdings()) {
            if (days.contains(holding.date())) {
                stored.put(new PersonDay(holding.person(), holding.date()), holding);
            } else if (holding.date().isBefore(days.first())
                    && holding.date().isAfter(days.first().minusYears(1))) {
                note(holding);
            }
        }
        LoweredPlanning lowered = new LoweredPlanning(
                unit.edit().law(null).lawValues(List.of()).rules(List.of()).build(), days);
        byte[][] rows = lowered.rows();
        Map<List<Object>, List<Cover>> shifts = lowered.covers().stream()
                .filter(cover -> cover.role() != null)
                .collect(Collectors.groupingBy(
                        cover -> List.of(cover.shifts()), LinkedHashMap::new, Collectors.toList()));
        shifts.values()
                .forEach(covers -> give(
                        covers,
                        rows,
                        lowered.timeline().dates().date(covers.get(0).day())));
    }

    private void note(Holding holding) {
        turns.merge(List.of(holding.person(), holding.role()), 1, Integer::sum);
        lastTurn.put(List.of(holding.person(), holding.role()), holding.date());
    }

    private void give(List<Cover> covers, byte[][] rows, LocalDate date) {
        Roles roles = requireNonNull(covers.get(0).role()).roles();
        int[] filled = roles.filled(rows);
        List<String> names = covers.stream()
                .map(cover -> requireNonNull(cover.need().subject().role()))
                .toList();
        List<Map<Integer, Long>> costs = new ArrayList<>();
        for (int role = 0; role < filled.length; role++) {
            Map<Integer, Long> own = new TreeMap<>();
            for (int person : Lists.without(
                    roles.all().get(role).people(),
                    rank -> !Alphabet.contains(
                            roles.shift().codes(), rows[rank][roles.shift().cell()]))) {
                own.put(person, cost(unit.people().get(person), names.get(role), date));
            }
            costs.add(own);
        }
        Assignment.cheapest(costs, filled).forEach((person, role) -> {
            PersonDay day = new PersonDay(unit.people().get(person).id(), date);
            Holding old = stored.get(day);
            Holding holding = old != null && old.role().equals(names.get(role))
                    ? old
                    : new Holding(day.person(), date, names.get(role), Deviation.Author.SOLVER);
            held.put(day, holding);
            note(holding);
        });
    }

    private long cost(Person person, String role, LocalDate date) {
        Holding old = stored.get(new PersonDay(person.id(), date));
        if (old != null && old.role().equals(role)) {
            return old.author() == Deviation.Author.HAND ? BY_HAND : STORED;
        }
        List<Object> key = List.of(person.id(), role);
        LocalDate last = lastTurn.get(key);
        long since = last == null ? ONE_TURN : Math.min(ONE_TURN - 1, date.toEpochDay() - last.toEpochDay());
        return unit.steadyRoles().contains(role)
                ? ONE_TURN * ONE_TURN * (since - ONE_TURN)
                : Math.round(ONE_TURN
                                * (2 * turns.getOrDefault(key, 0) + 1)
                                / person.contract().on(date).fraction().doubleValue())
                        - since;
    }
}
