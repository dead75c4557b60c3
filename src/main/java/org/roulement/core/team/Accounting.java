package org.roulement.core.team;

import java.math.BigDecimal;

/**
 * How a unit keeps its accounts.
 *
 * @param weeklyHours at full time
 * @param leaveDays a year, at full time
 * @param absenceWorth for the kinds of absence that do not say
 */
public record Accounting(
        BigDecimal weeklyHours, BigDecimal leaveDays, Counting leaveCounting, BigDecimal rttDays, Worth absenceWorth) {
    public static final Accounting USUAL = new Accounting(
            BigDecimal.valueOf(35), BigDecimal.valueOf(25), Counting.OUVRES, BigDecimal.ZERO, Worth.FIFTH);

    public Accounting {
        weeklyHours = weeklyHours.stripTrailingZeros();
        leaveDays = leaveDays.stripTrailingZeros();
        rttDays = rttDays.stripTrailingZeros();
    }

    /** Which days of a period of leave are charged. Public holidays never are. */
    public enum Counting {
        /** Those on which the person would have worked. */
        OUVRES,
        /** Monday to Saturday. */
        OUVRABLES
    }
}
