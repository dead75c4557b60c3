package org.roulement.core.team;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Validity;

/**
 * The terms on which someone works.
 *
 * @param fraction of full time, above 0 and up to 1
 * @param weeklyHours null for that fraction of the unit's full-time week
 * @param yearHours the hours due in a full-time year, leave aside; null when they follow from the weekly hours
 * @param dates their first and last day
 */
public record Contract(
        BigDecimal fraction,
        @Nullable BigDecimal weeklyHours,
        @Nullable BigDecimal yearHours,
        Validity dates) {
    public static final Contract FULL_TIME = new Contract(BigDecimal.ONE, null, null, Validity.ALWAYS);

    public Contract {
        fraction = fraction.stripTrailingZeros();
        weeklyHours = weeklyHours == null ? null : weeklyHours.stripTrailingZeros();
        yearHours = yearHours == null ? null : yearHours.stripTrailingZeros();
    }

    public double weeklyMinutes(Accounting accounting) {
        return 60
                * requireNonNullElse(weeklyHours, accounting.weeklyHours().multiply(fraction))
                        .doubleValue();
    }
}
