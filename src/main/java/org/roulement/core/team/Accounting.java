package org.roulement.core.team;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;

/**
 * How a unit keeps its accounts.
 *
 * @param weeklyHours at full time
 * @param leaveDays a year, at full time
 * @param absenceWorth for the kinds of absence that do not say
 * @param noDebt whether an absence counts for no less than the shifts that it takes away
 * @param untilReturn whether leave in ouvrables runs from the first day that would have been worked to the eve of the
 *     return
 * @param overtimePaid whether overtime is paid as it falls due, and not kept to be recovered
 * @param onCallRecovered whether a share of each wait is recovered, and not paid
 */
@RecordBuilder
public record Accounting(
        BigDecimal weeklyHours,
        BigDecimal leaveDays,
        Counting leaveCounting,
        BigDecimal rttDays,
        Worth absenceWorth,
        boolean noDebt,
        boolean untilReturn,
        Span overtimeBy,
        boolean overtimePaid,
        boolean onCallRecovered)
        implements AccountingBuilder.With {
    public static final Accounting USUAL = new Accounting(
            BigDecimal.valueOf(35),
            BigDecimal.valueOf(25),
            Counting.OUVRES,
            BigDecimal.ZERO,
            Worth.FIFTH,
            true,
            true,
            Span.CYCLE,
            false,
            false);

    public Accounting {
        weeklyHours = weeklyHours.stripTrailingZeros();
        leaveDays = leaveDays.stripTrailingZeros();
        rttDays = rttDays.stripTrailingZeros();
    }

    /** What leave is counted in. Public holidays are never charged. */
    public enum Counting {
        /** Working days, five to a full-time week. */
        OUVRES,
        /** Monday to Saturday. */
        OUVRABLES,
        HOURS
    }

    /** What overtime is reckoned over. */
    public enum Span {
        CYCLE,
        YEAR
    }

    /** Whether an account is kept in hours, and not in days. */
    public boolean inHours(Account account) {
        return account == Account.HOURS
                || account == Account.OVERTIME
                || (account == Account.LEAVE && leaveCounting == Counting.HOURS);
    }

    /** An amount as it is entered, in hours or days, as the ledger holds it: in minutes or days. */
    public double booked(Account account, BigDecimal entered) {
        return entered.doubleValue() * (inHours(account) ? 60 : 1);
    }
}
