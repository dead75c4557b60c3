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
}
