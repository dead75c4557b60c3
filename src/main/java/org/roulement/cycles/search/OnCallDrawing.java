package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/**
 * Draws the on-call that the usual needs want into cycles that were just designed, by greedy set cover: again and
 * again, it takes the day of a cycle that fills the most places. Everyone on a cycle lives each of its days in turn, so
 * the result is even.
 */
final class OnCallDrawing {
    private final Unit unit;
    private final Need need;
    private final OnCallKind kind;
    private final CodeBook codes;

    /** How many are on call on each day, until all the cycles come round together. */
    private final int[] present;

    private final Map<String, List<Code>> drawn = new LinkedHashMap<>();

    /** A day of a cycle, and how many of its people live it on each of those days. */
    private record Candidate(Cycle cycle, int day, int overlap, Map<Integer, Integer> lived) {}

    private OnCallDrawing(Unit unit, Need need) {
        this.unit = unit;
        this.need = need;
        kind = unit.onCallKind(requireNonNull(need.subject().shift())).orElseThrow();
        codes = new CodeBook(unit);
        present = new int[new LivedCycles(unit).timeline().size()];
    }

    static Unit drawn(Unit unit, List<String> cycles) {
        Unit result = unit;
        for (Need need : unit.onCallNeeds(null)) {
            result = new OnCallDrawing(result, need).into(cycles);
        }
        return result;
    }

    private Unit into(List<String> names) {
        List<Candidate> open = new ArrayList<>();
        for (Cycle cycle : Lists.without(unit.liveCycles(), each -> !each.isDesigned())) {
            List<Person> able = Lists.without(
                    unit.membersOf(cycle),
                    person -> person.line() == null
                            || !unit.qualifies(person, need.subject().skill(), null));
            drawn.put(cycle.name(), new ArrayList<>(cycle.days()));
            for (Candidate candidate : candidates(cycle, able)) {
                Code onCall = codes.split(cycle.codeAt(candidate.day)).onCall();
                if (kind.code().equals(onCall)) {
                    candidate.lived.forEach((day, people) -> present[day] += people);
                } else if (onCall == null
                        && names.contains(cycle.name())
                        && able.size() == unit.membersOf(cycle).size()
                        && !cycle.pins().containsKey(candidate.day)
                        && kind.allows(candidate.overlap)) {
                    open.add(candidate);
                }
            }
        }
        for (Optional<Candidate> best = best(open); best.isPresent(); best = best(open)) {
            Candidate taken = best.get();
            open.remove(taken);
            taken.lived.forEach((day, people) -> present[day] += people);
            requireNonNull(drawn.get(taken.cycle.name()))
                    .set(
                            taken.day,
                            CellCode.of(taken.cycle.codeAt(taken.day), kind.code())
                                    .joined());
        }
        return unit.edit()
                .cycles(unit.cycles().stream()
                        .map(cycle -> cycle.withDays(drawn.getOrDefault(cycle.name(), cycle.days())))
                        .toList())
                .build();
    }

    private List<Candidate> candidates(Cycle cycle, List<Person> people) {
        List<Candidate> all = IntStream.range(0, cycle.length())
                .mapToObj(day -> new Candidate(
                        cycle, day, kind.overlap(times(cycle, day), times(cycle, day + 1)), new HashMap<>()))
                .toList();
        for (Person person : people) {
            for (int day = 0; day < present.length; day++) {
                all.get(cycle.dayFor(requireNonNull(person.line()), day)).lived.merge(day, 1, Integer::sum);
            }
        }
        return all;
    }

    private @Nullable ShiftTimes times(Cycle cycle, int day) {
        Shift shift = codes.shift(codes.split(cycle.codeAt(day)).main());
        return shift == null ? null : shift.times().last();
    }

    /**
     * Among equals, the one that overlaps work least, then the one with the least on-call around it, then one on a day
     * of work.
     */
    private Optional<Candidate> best(List<Candidate> open) {
        return open.stream()
                .filter(candidate -> gain(candidate) > 0
                        && candidate.lived.entrySet().stream()
                                .allMatch(lived -> present[lived.getKey()] + lived.getValue()
                                        <= need.most(DayOfWeek.MONDAY.plus(lived.getKey()))))
                .min(Comparator.<Candidate>comparingInt(candidate -> -gain(candidate))
                        .thenComparingInt(Candidate::overlap)
                        .thenComparingLong(this::crowding)
                        .thenComparing(candidate -> times(candidate.cycle, candidate.day) == null));
    }

    private int gain(Candidate candidate) {
        return candidate.lived.entrySet().stream()
                .mapToInt(lived -> {
                    DayOfWeek weekday = DayOfWeek.MONDAY.plus(lived.getKey());
                    return Math.max(
                            0,
                            Math.min(
                                    lived.getValue(),
                                    Math.max(need.least(weekday), need.wanted(weekday)) - present[lived.getKey()]));
                })
                .sum();
    }

    private long crowding(Candidate candidate) {
        List<Code> days = requireNonNull(drawn.get(candidate.cycle.name()));
        return IntStream.rangeClosed(candidate.day - 6, candidate.day + 6)
                .filter(day ->
                        codes.split(days.get(Math.floorMod(day, days.size()))).onCall() != null)
                .count();
    }
}
