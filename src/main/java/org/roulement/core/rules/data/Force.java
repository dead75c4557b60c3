package org.roulement.core.rules.data;

import java.util.List;

/** Whether a rule asks for something or against it, and whether it binds or is only wished. */
public enum Force {
    ALWAYS,
    IF_POSSIBLE,
    IF_POSSIBLE_NOT,
    NEVER;

    public static final List<Force> FOR = List.of(ALWAYS, IF_POSSIBLE);
    public static final List<Force> AGAINST = List.of(NEVER, IF_POSSIBLE_NOT);
    public static final List<Force> ALL = List.of(values());

    public boolean binds() {
        return this == ALWAYS || this == NEVER;
    }

    public boolean isAgainst() {
        return AGAINST.contains(this);
    }

    /** The same demand, as a wish. */
    public Force softened() {
        return isAgainst() ? IF_POSSIBLE_NOT : IF_POSSIBLE;
    }
}
