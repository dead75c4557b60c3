package org.roulement.core.accounts;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.CyclePattern;
import org.roulement.core.work.Shift;

/**
 * How someone's cycle spreads their work, on average over a turn of it.
 *
 * @param shifts a week
 * @param minutes a week
 * @param sundays a year
 */
record Rhythm(double shifts, double minutes, double sundays) {
    /**
     * Of a seat as it is on a date, less its own days and the contract's days off. Nothing for someone who has no cycle
     * then.
     */
    static Optional<Rhythm> of(Unit unit, CodeBook codes, Person person, LocalDate date) {
        Seat seat = person.seats().on(date);
        Integer line = seat == null ? null : seat.line();
        if (seat == null || line == null) {
            return Optional.empty();
        }
        CyclePattern pattern = unit.cycle(seat.cycle()).orElseThrow().patterns().on(date);
        List<DayOfWeek> off = person.contract().on(date).daysOff();
        long run = pattern.daysRun(unit.start(), date);
        // Days off fall on every day of a cycle that is not in weeks, in seven turns.
        int days = pattern.length() * (pattern.length() % 7 == 0 ? 1 : 7);
        double shifts = 0;
        double minutes = 0;
        double sundays = 0;
        for (int ahead = 0; ahead < days; ahead++) {
            int day = pattern.dayFor(line, run + ahead);
            DayOfWeek weekday = date.getDayOfWeek().plus(ahead);
            Shift shift = codes.shift(codes.split(pattern.codeAt(day)).main());
            if (shift != null && !off.contains(weekday) && !seat.ownDays().contains(day)) {
                shifts++;
                minutes += shift.times().on(date).paid();
                sundays += weekday == DayOfWeek.SUNDAY ? 1 : 0;
            }
        }
        return Optional.of(new Rhythm(7 * shifts / days, 7 * minutes / days, 364 * sundays / days));
    }

    /** Whether it comes to five shifts a week at full time, so that a shift is a day. */
    boolean isFiveDays(double fraction) {
        return Math.abs(shifts / fraction - 5) <= 0.5 + Terms.NOTHING;
    }

    /**
     * The share of a shift's hours that the contract asks for. What a cycle has above the contract is only earned by
     * working it.
     */
    double owed(double weeklyMinutes) {
        return minutes > weeklyMinutes ? weeklyMinutes / minutes : 1;
    }
}
