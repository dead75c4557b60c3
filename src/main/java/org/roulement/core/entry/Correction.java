package org.roulement.core.entry;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Account;

/**
 * An entry that the manager makes in someone's accounts.
 *
 * @param amount in hours or days, as the account is kept: what a correction adds, or what is paid or saved out of it
 */
public record Correction(
        PersonId person, LocalDate date, Account account, Kind kind, BigDecimal amount, String reason) {
    public Correction {
        amount = amount.stripTrailingZeros();
    }

    /** What it does to its account. */
    public enum Kind {
        CORRECTION,
        /** Leaves the account for payroll. */
        PAID,
        /** Leaves it for the time-savings account. */
        SAVED;

        public boolean suits(Account account) {
            return switch (this) {
                case CORRECTION -> true;
                case PAID -> account == Account.OVERTIME || account == Account.SAVINGS;
                case SAVED -> account == Account.LEAVE || account == Account.RTT || account == Account.OVERTIME;
            };
        }
    }

    public Correction withAmount(BigDecimal value) {
        return new Correction(person, date, account, kind, value, reason);
    }
}
