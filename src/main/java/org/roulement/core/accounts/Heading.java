package org.roulement.core.accounts;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;

/** What an entry counts towards. */
public enum Heading {
    DUE(Account.HOURS, -1),
    WORKED(Account.HOURS, 1),
    /** What absences are worth. */
    CREDITED(Account.HOURS, 1),
    HOURS_CORRECTED(Account.HOURS, 1),
    /** The hours of the RTT days that go to the time-savings account. */
    HOURS_SAVED(Account.HOURS, -1),
    LEAVE_EARNED(Account.LEAVE, 1),
    /** In the unit's first year, before its start. */
    LEAVE_TAKEN_BEFORE(Account.LEAVE, -1),
    LEAVE_TAKEN(Account.LEAVE, -1),
    LEAVE_LAPSED(Account.LEAVE, -1),
    LEAVE_SAVED(Account.LEAVE, -1),
    LEAVE_CORRECTED(Account.LEAVE, 1),
    RTT_EARNED(Account.RTT, 1),
    RTT_TAKEN(Account.RTT, -1),
    RTT_LOST(Account.RTT, -1),
    RTT_SAVED(Account.RTT, -1),
    RTT_CORRECTED(Account.RTT, 1),
    HOLIDAYS_EARNED(Account.HOLIDAYS, 1),
    HOLIDAYS_TAKEN(Account.HOLIDAYS, -1),
    HOLIDAYS_CORRECTED(Account.HOLIDAYS, 1),
    /** These hours are also among those worked. */
    OVERTIME(Account.OVERTIME, 1),
    /** The share of a wait that is recovered. */
    ON_CALL_EARNED(Account.OVERTIME, 1),
    OVERTIME_TAKEN(Account.OVERTIME, -1),
    OVERTIME_PAID(Account.OVERTIME, -1),
    OVERTIME_SAVED(Account.OVERTIME, -1),
    OVERTIME_CORRECTED(Account.OVERTIME, 1),
    SAVINGS_EARNED(Account.SAVINGS, 1),
    SAVINGS_TAKEN(Account.SAVINGS, -1),
    SAVINGS_PAID(Account.SAVINGS, -1),
    SAVINGS_CORRECTED(Account.SAVINGS, 1),
    NIGHTS(null, 0),
    SUNDAYS(null, 0),
    HOLIDAYS_WORKED(null, 0),
    /** The whole wait, calls included. */
    ON_CALL(null, 0),
    /** The calls, which are also among the hours worked. */
    CALLED_OUT(null, 0);

    private final @Nullable Account account;
    private final int sign;

    Heading(@Nullable Account account, int sign) {
        this.account = account;
        this.sign = sign;
    }

    /**
     * 1 if it adds to an account, -1 if it takes from it, and else 0. Overtime is a part of the balance of hours, so
     * what changes the one changes the other, unless the days worked or not worked already show it there.
     */
    public int signIn(Account other) {
        boolean throughOvertime =
                other == Account.HOURS && account == Account.OVERTIME && this != OVERTIME && this != OVERTIME_TAKEN;
        return other == account || throughOvertime ? sign : 0;
    }

    /** All that change an account. */
    public static List<Heading> of(Account account) {
        return Arrays.stream(values())
                .filter(heading -> heading.signIn(account) != 0)
                .toList();
    }

    /** The heading under which an account usually grows. */
    public static Heading earning(Account account) {
        return switch (account) {
            case HOURS -> WORKED;
            case LEAVE -> LEAVE_EARNED;
            case RTT -> RTT_EARNED;
            case HOLIDAYS -> HOLIDAYS_EARNED;
            case OVERTIME -> OVERTIME;
            case SAVINGS -> SAVINGS_EARNED;
        };
    }

    /** The heading under which it is usually drawn on. */
    public static Heading taking(Account account) {
        return switch (account) {
            case HOURS -> DUE;
            case LEAVE -> LEAVE_TAKEN;
            case RTT -> RTT_TAKEN;
            case HOLIDAYS -> HOLIDAYS_TAKEN;
            case OVERTIME -> OVERTIME_TAKEN;
            case SAVINGS -> SAVINGS_TAKEN;
        };
    }

    static Heading of(Correction correction) {
        return valueOf(correction.account() + "_"
                + (correction.kind() == Correction.Kind.CORRECTION ? "CORRECTED" : correction.kind()));
    }

    /** Whether its amounts are minutes. */
    public boolean isHours(Accounting accounting) {
        return account == null ? this == ON_CALL || this == CALLED_OUT : accounting.inHours(account);
    }
}
