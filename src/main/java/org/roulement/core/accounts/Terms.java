package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** What a person's contract comes to on each date, under a unit's way of keeping accounts. */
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

    private double fraction(LocalDate date) {
        return contract.on(date).fraction().doubleValue();
    }

    private double weeklyMinutes(LocalDate date) {
        return contract.on(date).weeklyMinutes(accounting);
    }

    /** Hours fall due from Monday to Friday, public holidays aside, whichever days are worked. */
    boolean isDue(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && !holidays.contains(date);
    }

    /** A year's hours are net of leave, which is credited as it is taken, so its worth is due as well. */
    double minutesDue(LocalDate date) {
        BigDecimal yearHours = contract.on(date).yearHours();
        if (yearHours == null) {
            return weeklyMinutes(date) / 5;
        }
        long days = dueDays.computeIfAbsent(
                date.getYear(),
                year -> wholeYear(year).dates().stream().filter(this::isDue).count());
        return (60 * yearHours.doubleValue() * fraction(date) + leaveDaysAYear(date) * dayOfAbsence(date)) / days;
    }

    boolean countsMondayToSaturday() {
        return accounting.leaveCounting() == Accounting.Counting.OUVRABLES;
    }

    /** A part-timer is charged fewer days for a week off, so each is worth a full-timer's; a week is then worth a week. */
    double dayOfAbsence(LocalDate date) {
        return countsMondayToSaturday() ? weeklyMinutes(date) / 6 : fifth(date);
    }

    double fifth(LocalDate date) {
        return weeklyMinutes(date) / 5 / fraction(date);
    }

    double leaveDaysAYear(LocalDate date) {
        return accounting.leaveDays().doubleValue() * (countsMondayToSaturday() ? 1 : fraction(date));
    }

    double rttDaysAYear(LocalDate date) {
        return accounting.rttDays().doubleValue() * fraction(date);
    }

    /** The days of a year that the accounts cover for this person, if any. */
    Optional<DateRange> covered(int year) {
        return new Validity(unit.start(), null).within(wholeYear(year)).flatMap(contract.dates()::within);
    }

    /**
     * The year's entitlement as it stands on each day that settles it anew: the first that is covered, each change of contract,
     * and the last day of someone who leaves. Each supposes that nothing changes again, so a later change alters no earlier figure.
     */
    NavigableMap<LocalDate, Double> entitlements(DateRange covered, ToDoubleFunction<LocalDate> daysAYear) {
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        DateRange toYearEnd = covered.spanning(
                DateRange.of(wholeYear(covered.last().getYear()).last()));
        Stream.concat(
                        Stream.of(covered.first()),
                        contract.time().changes().stream()
                                .map(Dated.Change::from)
                                .filter(covered::contains))
                .forEach(known -> days.put(
                        known,
                        proRata(toYearEnd, date -> daysAYear.applyAsDouble(date.isAfter(known) ? known : date))));
        if (!covered.equals(toYearEnd)) {
            days.put(covered.last(), proRata(covered, daysAYear));
        }
        return days;
    }

    /** A year's days for a part of it, to the nearest half. */
    private static double proRata(DateRange part, ToDoubleFunction<LocalDate> daysAYear) {
        return Math.round(2
                        * part.dates().stream().mapToDouble(daysAYear).sum()
                        / part.first().lengthOfYear())
                / 2.0;
    }

    static DateRange wholeYear(int year) {
        return new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
}
