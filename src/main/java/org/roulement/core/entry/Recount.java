package org.roulement.core.entry;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Account;

/**
 * A balance that an upgrade has corrected, and that the manager has not been shown yet.
 *
 * @param date the day of the balance
 * @param before in hours or days, as is {@code after}
 */
public record Recount(
        PersonId person, Account account, LocalDate date, BigDecimal before, BigDecimal after, List<Cause> causes) {
    public Recount {
        before = before.stripTrailingZeros();
        after = after.stripTrailingZeros();
        causes = List.copyOf(causes);
    }

    /** The way of counting that has changed. */
    public enum Cause {
        WEEKS,
        ENTITLEMENT,
        LAPSE,
        ABSENCES,
        SICKNESS,
        HOLIDAYS
    }
}
