package org.roulement.planning.search;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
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
 * the hours of those who have no cycle. Each counts from the start of the year. Nights, weekend days and holidays count
 * from the person's share of their team's, which follows the working fraction.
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

    private final Cells cells;
    private final ChangeCosts changeCosts;
    private final long nights;
    private final boolean[] weekend;
    private final boolean[] holiday;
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
                .forEach(person ->
                        withoutCycle[person] = cycleOn(person, timeline.period().last()) == null);
        offsets = new double[cells.people()][KINDS];
        LocalDate since =
                Collections.max(List.of(unit.start(), timeline.period().first().withDayOfYear(1)));
        if (since.isBefore(timeline.period().first())) {
            addPast(Planning.of(
                    unit, new DateRange(since, timeline.period().first().minusDays(1))));
        }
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

    private void addPast(Planning past) {
        PublicHolidays holidays = PublicHolidays.of(past.unit());
        for (int day = 0; day < past.period().length(); day++) {
            LocalDate date = past.period().date(day);
            boolean isHoliday = holidays.contains(date);
            for (int person = 0; person < cells.people(); person++) {
                Day cell = past.day(person, day);
                offsets[person][CHANGES] += past.departs(person, day) ? 1 : 0;
                addWork(
                        offsets[person],
                        person,
                        cells.alphabet.number(cell),
                        date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0,
                        isHoliday,
                        1);
            }
        }
    }

    private void takeShares(List<Integer> team) {
        double weight = team.stream().mapToDouble(person -> fractions[person]).sum();
        List<double[]> amounts =
                team.stream().map(person -> of(person, cells.original[person])).toList();
        for (int kind = NIGHTS; kind <= HOLIDAYS; kind++) {
            int each = kind;
            double total = amounts.stream().mapToDouble(amount -> amount[each]).sum();
            team.forEach(person -> offsets[person][each] -= total * fractions[person] / weight);
        }
    }

    private void addWork(double[] amounts, int person, int code, boolean isWeekend, boolean isHoliday, int times) {
        if (cells.alphabet.isShift(code)) {
            amounts[NIGHTS] += Alphabet.contains(nights, code) ? times : 0;
            amounts[WEEKENDS] += isWeekend ? times : 0;
            amounts[HOLIDAYS] += isHoliday ? times : 0;
            amounts[HOURS] +=
                    withoutCycle[person] ? times * cells.timeline.minutes(cells.first)[code] / MINUTES_IN_A_SHIFT : 0;
        }
    }

    /** Adds one cell to a person's amounts, or with -1 takes it away. */
    void add(double[] amounts, int person, int day, int code, int times) {
        amounts[CHANGES] += times * changeCosts.changes(person, day, code);
        addWork(amounts, person, code, weekend[day], holiday[day], times);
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
        for (double amount : amounts) {
            squares += amount * amount;
        }
        return SCALE * squares / fractions[person];
    }
}
