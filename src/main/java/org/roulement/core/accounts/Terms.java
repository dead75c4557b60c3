package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** What a person's contract comes to on each date, under a unit's way of keeping accounts. */
final class Terms {
    /** Less than this is what rounding leaves. */
    static final double NOTHING = 1e-6;

    final Unit unit;
    final Person person;
    final Accounting accounting;
    final PublicHolidays holidays;
    private final Map<String, LawPack.Article> law;
    private final Contract contract;

    private final Map<Integer, Long> dueDays = new HashMap<>();

    Terms(Unit unit, Person person) {
        this.unit = unit;
        this.person = person;
        law = LawPack.inForce(unit).stream().collect(Collectors.toMap(LawPack.Article::id, article -> article));
        contract = person.contract();
        accounting = unit.accounting();
        holidays = PublicHolidays.of(unit);
    }

    /** An article of the unit's law, if it has it and it is on. */
    Optional<LawPack.Article> law(String id) {
        return Optional.ofNullable(law.get(id));
    }

    boolean isSundayOrHoliday(LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.SUNDAY || holidays.contains(date);
    }

    static boolean isWeekday(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
    }

    double fraction(LocalDate date) {
        return contract.on(date).fraction().doubleValue();
    }

    double weeklyMinutes(LocalDate date) {
        return contract.on(date).weeklyMinutes(accounting);
    }

    /** Hours fall due from Monday to Friday, public holidays aside, whichever days are worked. */
    boolean isDue(LocalDate date) {
        return isWeekday(date) && !holidays.contains(date);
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
        return (60 * yearHours.doubleValue() * fraction(date) + weeksOfLeave() * weeklyMinutes(date)) / days;
    }

    boolean countsMondayToSaturday() {
        return accounting.leaveCounting() == Accounting.Counting.OUVRABLES;
    }

    private double weeksOfLeave() {
        return accounting.leaveDays().doubleValue() / (countsMondayToSaturday() ? 6 : 5);
    }

    /** The minutes of a full-time day. A part-timer has fewer days to a week, not shorter ones. */
    double fifth(LocalDate date) {
        return weeklyMinutes(date) / 5 / fraction(date);
    }

    /**
     * What a full-time working day comes to in the account of leave. In ouvrables, everyone has six days to their week.
     */
    double leaveFor(LocalDate date) {
        return switch (accounting.leaveCounting()) {
            case OUVRES -> 1;
            case OUVRABLES -> 6.0 / 5 / fraction(date);
            case HOURS -> fifth(date);
        };
    }

    /** One day of leave as the law's articles mean it. */
    double dayOfLeave(LocalDate date) {
        return accounting.inHours(Account.LEAVE) ? fifth(date) : 1;
    }

    double leaveAYear(LocalDate date) {
        return 5 * weeksOfLeave() * fraction(date) * leaveFor(date);
    }

    double rttDaysAYear(LocalDate date) {
        return accounting.rttDays().doubleValue() * fraction(date);
    }

    /** The days of a period that the accounts cover for this person, if any. */
    Optional<DateRange> covered(DateRange period) {
        return new Validity(unit.start(), null).within(period).flatMap(contract.dates()::within);
    }

    /**
     * The year's entitlement as it stands on each day that settles it anew: the first that is covered, each change of
     * contract, and the last day of someone who leaves. Each supposes that nothing changes again, so a later change
     * alters no earlier figure.
     */
    NavigableMap<LocalDate, Double> entitlements(DateRange covered, ToDoubleFunction<LocalDate> daysAYear, double day) {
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
                        proRata(toYearEnd, date -> daysAYear.applyAsDouble(date.isAfter(known) ? known : date), day)));
        if (!covered.equals(toYearEnd)) {
            days.put(covered.last(), proRata(covered, daysAYear, day));
        }
        return days;
    }

    /**
     * A year's days for a part of it, to the nearest half. A unit starts on a Monday, so a start in the first week
     * loses nothing.
     */
    private double proRata(DateRange part, ToDoubleFunction<LocalDate> daysAYear, double day) {
        DoubleSummaryStatistics days =
                part.dates().stream().mapToDouble(daysAYear).summaryStatistics();
        int missed = part.first().lengthOfYear() - part.length();
        boolean whole = missed == 0
                || (missed < 7
                        && part.first().equals(unit.start())
                        && missed == part.first().getDayOfYear() - 1);
        if (whole && days.getMax() - days.getMin() < NOTHING) {
            return days.getMax();
        }
        return day == 0
                ? 0
                : day * Math.round(2 * days.getSum() / day / part.first().lengthOfYear()) / 2;
    }

    static DateRange wholeYear(int year) {
        return new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
}
