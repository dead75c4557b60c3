package org.roulement.core.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.team.Account;
import org.roulement.core.team.Worth;

/**
 * A reason to be away.
 *
 * @param name empty for a built-in kind that keeps its translated name
 * @param colour as {@code #rrggbb}
 * @param worth null for the unit's usual worth
 * @param account the days that it draws on, if any
 * @param onWall whether a page that anyone may read can show it for what it is
 */
public record AbsenceKind(
        Code code,
        String name,
        String colour,
        @Nullable Worth worth,
        @Nullable Account account,
        boolean onWall) {
    public static final String GREY = "#d5d9df";

    /** RTT and days owed for holidays are hours already worked, so taking them is worth none. */
    public static final List<AbsenceKind> BUILT_IN = List.of(
            new AbsenceKind(Absence.ANNUAL_LEAVE, "", GREY, null, Account.LEAVE, true),
            new AbsenceKind(Absence.SICKNESS, "", GREY, null, null, false),
            new AbsenceKind(Absence.RTT, "", GREY, Worth.NOTHING, Account.RTT, true),
            new AbsenceKind(Absence.HOLIDAY_OWED, "", GREY, Worth.NOTHING, Account.HOLIDAYS, true));

    public boolean isBuiltIn() {
        return Absence.CODES.contains(code);
    }
}
