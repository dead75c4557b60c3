package org.roulement.staffing.team;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import org.roulement.core.base.IntSettings;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.staffing.Allowance;
import org.roulement.staffing.Staffing;

/**
 * The full-time equivalents that a unit's least needs take, over the year in which it starts.
 *
 * @param week the paid time of a week's places
 * @param day a fifth of a full-time week
 * @param holidays those that fall from Monday to Friday
 * @param absence in per cent
 */
public record Budget(Duration week, Duration day, double leave, double rtt, int holidays, int training, int absence) {
    public static final int WEEKS = 52;
    public static final int WEEKDAYS = 5 * WEEKS;

    public static Budget of(Unit unit) {
        Accounting accounting = unit.accounting();
        PublicHolidays holidays = PublicHolidays.of(unit);
        LocalDate first = unit.start().withDayOfYear(1);
        IntSettings<Allowance> allowances = Staffing.of(unit).allowances();

        return new Budget(
                Places.of(unit).hours(),
                Duration.ofMinutes(Math.round(WorkingTime.FULL.weeklyMinutes(accounting) / 5)),
                accounting.leaveDays().doubleValue()
                        * (accounting.leaveCounting() == Accounting.Counting.OUVRABLES ? 5.0 / 6 : 1),
                accounting.rttDays().doubleValue(),
                (int) first.datesUntil(first.plusYears(1))
                        .filter(date -> date.getDayOfWeek().getValue() <= 5 && holidays.contains(date))
                        .count(),
                allowances.get(Allowance.TRAINING_DAYS),
                allowances.get(Allowance.ABSENCE_RATE));
    }

    public Duration year() {
        return week.multipliedBy(WEEKS);
    }

    /** The days that a full-timer is due in the unit. */
    public double days() {
        return Math.max(1, WEEKDAYS - leave - rtt - holidays - training);
    }

    /** The time that a full-timer gives in a year. */
    public Duration given() {
        return Duration.ofHours(Math.max(1, Math.round(days() * day.toMinutes() / 60 * (100 - absence) / 100)));
    }

    /** The share of the year that someone is there, in per cent. */
    public int presence() {
        return (int) Math.max(1, Math.round(100.0 * given().toMinutes() / Math.max(1, WEEKDAYS * day.toMinutes())));
    }

    public BigDecimal equivalents() {
        return BigDecimal.valueOf(year().toMinutes())
                .divide(BigDecimal.valueOf(given().toMinutes()), 1, RoundingMode.UP);
    }
}
