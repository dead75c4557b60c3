package org.roulement.core.team;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much someone works.
 *
 * @param fraction of full time, above 0 and up to 1
 * @param weeklyHours null for that fraction of the unit's full-time week
 * @param yearHours the hours due in a full-time year, leave aside; null when they follow from the weekly hours
 * @param daysOff the weekdays that they never work
 */
public record WorkingTime(
        BigDecimal fraction,
        @Nullable BigDecimal weeklyHours,
        @Nullable BigDecimal yearHours,
        List<DayOfWeek> daysOff) {
    public static final WorkingTime FULL = new WorkingTime(BigDecimal.ONE, null, null, List.of());

    /** 252 weekdays that are no holiday, in a usual year. */
    private static final double WEEKS_LESS_HOLIDAYS = 50.4;

    public WorkingTime {
        fraction = fraction.stripTrailingZeros();
        weeklyHours = weeklyHours == null ? null : weeklyHours.stripTrailingZeros();
        yearHours = yearHours == null ? null : yearHours.stripTrailingZeros();
        daysOff = daysOff.stream().distinct().sorted().toList();
    }

    public WorkingTime withFraction(BigDecimal value) {
        return new WorkingTime(value, weeklyHours, yearHours, daysOff);
    }

    public WorkingTime withDaysOff(List<DayOfWeek> value) {
        return new WorkingTime(fraction, weeklyHours, yearHours, value);
    }

    public double weeklyMinutes(Accounting accounting) {
        return 60
                * requireNonNullElse(weeklyHours, accounting.weeklyHours().multiply(fraction))
                        .doubleValue();
    }

    /**
     * The week that a cycle should give on average. A year's hours are net of five weeks of leave and of public
     * holidays.
     */
    public double cycleMinutes(Accounting accounting) {
        double week = weeklyMinutes(accounting);
        return yearHours == null
                ? week
                : (60 * yearHours.doubleValue() * fraction.doubleValue() + 5 * week) / WEEKS_LESS_HOLIDAYS;
    }
}
