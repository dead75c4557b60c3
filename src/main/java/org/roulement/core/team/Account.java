package org.roulement.core.team;

import java.util.List;

/** What a person can have in hand: hours, and three kinds of day. */
public enum Account {
    HOURS,
    LEAVE,
    RTT,
    /** Days owed for public holidays. */
    HOLIDAYS;

    public static final List<Account> OF_DAYS = List.of(LEAVE, RTT, HOLIDAYS);
}
