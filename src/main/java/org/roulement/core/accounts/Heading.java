package org.roulement.core.accounts;

import java.util.List;
import org.roulement.core.team.Account;

/** What an entry counts towards. */
public enum Heading {
    DUE,
    WORKED,
    /** What absences are worth. */
    CREDITED,
    LEAVE_EARNED,
    LEAVE_TAKEN,
    RTT_EARNED,
    RTT_TAKEN,
    HOLIDAYS_EARNED,
    HOLIDAYS_TAKEN,
    NIGHTS,
    SUNDAYS,
    HOLIDAYS_WORKED,
    /** The whole wait, calls included. */
    ON_CALL,
    /** The calls, which are also among the hours worked. */
    CALLED_OUT;

    /** The headings that add to an account. */
    public static List<Heading> adding(Account account) {
        return switch (account) {
            case HOURS -> List.of(WORKED, CREDITED);
            case LEAVE -> List.of(LEAVE_EARNED);
            case RTT -> List.of(RTT_EARNED);
            case HOLIDAYS -> List.of(HOLIDAYS_EARNED);
        };
    }

    /** The heading that takes from it. */
    public static Heading taking(Account account) {
        return switch (account) {
            case HOURS -> DUE;
            case LEAVE -> LEAVE_TAKEN;
            case RTT -> RTT_TAKEN;
            case HOLIDAYS -> HOLIDAYS_TAKEN;
        };
    }

    public boolean isHours() {
        return this == DUE || this == WORKED || this == CREDITED || this == ON_CALL || this == CALLED_OUT;
    }
}
