package org.roulement.core.team;

import java.util.List;

/** What a person can have in hand. */
public enum Account {
    HOURS,
    LEAVE,
    RTT,
    /** Days owed for public holidays. */
    HOLIDAYS,
    /** Overtime that is neither paid nor recovered yet. These hours are also in the balance of hours. */
    OVERTIME,
    /** The days of a time-savings account (CET). */
    SAVINGS;

    public static final List<Account> OF_DAYS = List.of(LEAVE, RTT, HOLIDAYS);

    /** Those that an absence can draw on. */
    public static final List<Account> DRAWN_ON = List.of(LEAVE, RTT, HOLIDAYS, OVERTIME, SAVINGS);
}
