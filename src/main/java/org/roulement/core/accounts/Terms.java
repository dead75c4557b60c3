package org.roulement.core.accounts;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Validity;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** What a person's contract comes to, under a unit's way of keeping accounts. */
final class Terms {
    private final Unit unit;
    private final Contract contract;
    private final Accounting accounting;
    private final PublicHolidays holidays;
    private final Map<Integer, Long> dueDays = new HashMap<>();

    Terms(Unit unit, Person person) {
        this.unit = unit;
        contract = person.contract();
        accounting = unit.accounting();
        holidays = PublicHolidays.of(unit);
    }

    private double fraction() {
        return contract.fraction().doubleValue();
    }

    private double weeklyMinutes() {
        return contract.weeklyMinutes(accounting);
    }

    /** Hours fall due from Monday to Friday, public holidays aside, whichever days are worked. */
    boolean isDue(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && !holidays.contains(date);
    }

    /** A year's hours are net of leave, which is credited as it is taken, so its worth is due as well. */
    double minutesDue(LocalDate date) {
        if (contract.yearHours() == null) {
            return weeklyMinutes() / 5;
        }
        long days = dueDays.computeIfAbsent(
                date.getYear(),
                year -> wholeYear(year).dates().stream().filter(this::isDue).count());
        return (60 * contract.yearHours().doubleValue() * fraction() + leaveDaysAYear() * dayOfAbsence()) / days;
    }

    boolean countsMondayToSaturday() {
        return accounting.leaveCounting() == Accounting.Counting.OUVRABLES;
    }

    /** A part-timer is charged fewer days for a week off, so each is worth a full-timer's; a week is then worth a week. */
    double dayOfAbsence() {
        return countsMondayToSaturday() ? weeklyMinutes() / 6 : fifth();
    }

    double fifth() {
        return weeklyMinutes() / 5 / fraction();
    }

    double leaveDaysAYear() {
        return accounting.leaveDays().doubleValue() * (countsMondayToSaturday() ? 1 : fraction());
    }

    double rttDaysAYear() {
        return accounting.rttDays().doubleValue() * fraction();
    }

    /** The days of a year that the accounts cover for this person, if any. */
    Optional<DateRange> covered(int year) {
        return new Validity(unit.start(), null).within(wholeYear(year)).flatMap(contract.dates()::within);
    }

    /** A year's days for the part of it that is covered, to the nearest half. */
    static double proRata(double days, DateRange covered) {
        return Math.round(2 * days * covered.length() / covered.first().lengthOfYear()) / 2.0;
    }

    static DateRange wholeYear(int year) {
        return new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
}
