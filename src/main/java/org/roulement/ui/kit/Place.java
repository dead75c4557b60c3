package org.roulement.ui.kit;

/** The entries of the side bar, in order. */
public enum Place {
    CYCLES,
    PLANNING,
    LEAVE,
    ACCOUNTS,
    TEAM,
    RULES,
    NEEDS
}
