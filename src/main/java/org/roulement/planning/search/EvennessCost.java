package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;

/**
 * The cost of sharing out unevenly, as a sum of squares, the changes, the nights, weekend days and holidays worked, and
 * the hours. Hours count from the {@link Standings}, the others from the start of the year. Nights, weekend days and
 * holidays count from the person's share of their team's, which follows the working fraction.
 */
final class EvennessCost {
    static final int KINDS = 5;

    /** What the square of a distance is multiplied by, so that whole numbers keep its fractions. */
    static final int SCALE = 16;

    static final int CHANGES = 0;
    private static final int NIGHTS = 1;
    private static final int WEEKENDS = 2;
    private static final int HOLIDAYS = 3;
    private static final int HOURS = 4;
    private static final double MINUTES_IN_A_SHIFT = 450;

    /** In shifts. One odd balance must not outweigh everyone's weekends. */
    private static final double MOST_AHEAD = 6;

    private final Cells cells;
    private final ChangeCosts changeCosts;
    private final long nights;
    private final boolean[] weekend;
    private final boolean[] holiday;
    private final double load;
    private final double[] fractions;
    private final boolean[] withoutCycle;

    /** By person and kind: what they had before the period, less their share. */
    private final double[][] offsets;

    EvennessCost(Cells cells, ChangeCosts changeCosts) {
        this.cells = cells;
        this.changeCosts = changeCosts;
        Stretch timeline = cells.timeline;
        nights = cells.alphabet.nights();
        weekend = new boolean[timeline.size()];
        holiday = new boolean[timeline.size()];
        for (int day = timeline.first(); day <= timeline.last(); day++) {
            weekend[day] = timeline.weekday(day).compareTo(DayOfWeek.SATURDAY) >= 0;
            holiday[day] = timeline.isHoliday(day);
        }
        Unit unit = cells.request.unit();
        fractions = unit.people().stream()
                .mapToDouble(person -> person.contract().fraction(timeline.period()))
                .toArray();
        withoutCycle = new boolean[cells.people()];
        IntStream.range(0, cells.people())
                .forEach(person -> withoutCycle[person] = cells.baseline(person, cells.last) < 0);
        load = load();
        offsets = new double[cells.people()][KINDS];
        LocalDate opening = timeline.period().first();
        LocalDate since = Collections.max(List.of(unit.start(), opening.minusYears(1)));
        Planning past = since.isBefore(opening) ? Planning.of(unit, new DateRange(since, opening.minusDays(1))) : null;
        if (past != null) {
            addPast(past, Math.max(0, past.period().indexOf(opening.withDayOfYear(1))));
        }
        double[] standings = Standings.of(cells, past);
        IntStream.range(0, standings.length)
                .forEach(person -> offsets[person][HOURS] = standings[person] / MINUTES_IN_A_SHIFT);
        IntStream.range(0, cells.people())
                .boxed()
                .collect(Collectors.groupingBy(person ->
                        requireNonNullElse(cycleOn(person, timeline.period().last()), "")))
                .values()
                .forEach(this::takeShares);
    }

    private @Nullable String cycleOn(int person, LocalDate date) {
        Seat seat = cells.person(person).seats().on(date);
        return seat == null ? null : seat.cycle();
    }

    private void addPast(Planning past, int first) {
        PublicHolidays holidays = PublicHolidays.of(past.unit());
        for (int day = first; day < past.period().length(); day++) {
            LocalDate date = past.period().date(day);
            boolean isHoliday = holidays.contains(date);
            for (int person = 0; person < cells.people(); person++) {
                Day cell = past.day(person, day);
                offsets[person][CHANGES] += past.isImposed(person, day) ? 1 : 0;
                addWork(
                        offsets[person],
                        cells.alphabet.number(cell),
                        date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0,
                        isHoliday,
                        1);
            }
        }
    }

    private void takeShares(List<Integer> team) {
        double weight = team.stream().mapToDouble(person -> fractions[person]).sum();
        centreHours(team);
        List<double[]> amounts =
                team.stream().map(person -> of(person, cells.original[person])).toList();
        for (int kind = NIGHTS; kind <= HOLIDAYS; kind++) {
            int each = kind;
            double total = amounts.stream().mapToDouble(amount -> amount[each]).sum();
            team.forEach(person -> offsets[person][each] -= total * fractions[person] / weight);
        }
    }

    private void addWork(double[] amounts, int code, boolean isWeekend, boolean isHoliday, int times) {
        if (cells.alphabet.isShift(code)) {
            amounts[NIGHTS] += Alphabet.contains(nights, code) ? times : 0;
            amounts[WEEKENDS] += isWeekend ? times : 0;
            amounts[HOLIDAYS] += isHoliday ? times : 0;
        }
    }

    /** Adds one cell to a person's amounts, or with -1 takes it away. */
    void add(double[] amounts, int person, int day, int code, int times) {
        amounts[CHANGES] += times * changeCosts.changes(person, day, code);
        amounts[HOURS] += times * cells.timeline.minutes(cells.first)[code] / MINUTES_IN_A_SHIFT;
        addWork(amounts, code, weekend[day], holiday[day], times);
    }

    /** How far a row leaves someone above their share, in each kind. */
    double[] of(int person, byte[] row) {
        double[] amounts = offsets[person].clone();
        for (int day = cells.timeline.first(); day <= cells.timeline.last(); day++) {
            add(amounts, person, day, row[day], 1);
        }
        return amounts;
    }

    /** Summed over a team, it is least when everyone's amounts follow their fractions. */
    double unevenness(int person, double[] amounts) {
        double squares = 0;
        for (int kind = 0; kind < (withoutCycle[person] ? KINDS : HOURS); kind++) {
            squares += amounts[kind] * amounts[kind];
        }
        return SCALE * squares / fractions[person];
    }

    /**
     * Hours count from the middle of the team, as it would stand on its cycle, or else with the needs shared out by
     * contract.
     */
    private void centreHours(List<Integer> team) {
        double[] planned = team.stream()
                .mapToDouble(person -> offsets[person][HOURS] + expectedHours(person))
                .toArray();
        double middle = Arrays.stream(planned)
                .sorted()
                .skip(planned.length / 2)
                .findFirst()
                .orElseThrow();
        for (int member = 0; member < planned.length; member++) {
            offsets[team.get(member)][HOURS] += Math.max(-MOST_AHEAD, Math.min(MOST_AHEAD, planned[member] - middle))
                    - planned[member]
                    + (withoutCycle[team.get(member)] ? (1 - load) * expectedHours(team.get(member)) : 0);
        }
    }

    /** In shifts. */
    private double expectedHours(int person) {
        double shifts = 0;
        for (int day = cells.timeline.first(); day <= cells.timeline.last(); day++) {
            int baseline = cells.baseline(person, day);
            shifts += (baseline >= 0
                            ? cells.timeline.minutes(cells.first)[baseline]
                            : cells.lowered.isAway(person, day)
                                    ? 0
                                    : cells.person(person)
                                                    .contract()
                                                    .on(cells.timeline.dates().date(day))
                                                    .weeklyMinutes(
                                                            cells.request.unit().accounting())
                                            / 7)
                    / MINUTES_IN_A_SHIFT;
        }
        return shifts;
    }

    /** The share of everyone's hours that the needs take, up to all. */
    private double load() {
        double needed = cells.lowered.covers().stream()
                .filter(cover -> cover.need().subject().shift() != null)
                .mapToDouble(cover -> (double) Math.max(cover.least(), cover.wanted())
                        * cells.timeline
                                .minutes(cells.first)[
                                cells.alphabet.number(
                                        requireNonNull(cover.need().subject().shift()))])
                .sum();
        return Math.min(
                1,
                needed
                        / MINUTES_IN_A_SHIFT
                        / Math.max(
                                1,
                                IntStream.range(0, cells.people())
                                        .mapToDouble(this::expectedHours)
                                        .sum()));
    }

    /** The unkindness of more hours for someone on a cycle who is already ahead, or of fewer for someone behind. */
    double imbalance(int person, double[] amounts) {
        return withoutCycle[person] ? 0 : amounts[HOURS] * amounts[HOURS] / fractions[person];
    }
}
