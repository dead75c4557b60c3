package org.roulement.core.entry;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;

/**
 * Someone from outside the unit, for one shift. They fill a place once they are confirmed, and have no row, rules or
 * accounts.
 *
 * @param skill the one that they are booked for, if any
 * @param role the one that they hold in the shift, if any
 * @param name empty while it is not known
 */
public record OutsideHelp(
        LocalDate date,
        Code shift,
        @Nullable String skill,
        @Nullable String role,
        Origin origin,
        String name,
        boolean confirmed) {
    /** Who sends them. */
    public enum Origin {
        POOL,
        AGENCY
    }

    public OutsideHelp withShift(Code value) {
        return new OutsideHelp(date, value, skill, role, origin, name, confirmed);
    }

    public OutsideHelp answered(Origin from, String who, boolean isConfirmed) {
        return new OutsideHelp(date, shift, skill, role, from, who, isConfirmed);
    }
}
