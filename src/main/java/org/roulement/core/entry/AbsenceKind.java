package org.roulement.core.entry;

import io.soabase.recordbuilder.core.RecordBuilder;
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
 * @param account what it draws on, if anything
 * @param onWall whether a page that anyone may read can show it for what it is
 * @param cause null unless the law treats it apart
 * @param unused whether it is a built-in kind that the unit does without
 */
@RecordBuilder
public record AbsenceKind(
        Code code,
        String name,
        String colour,
        @Nullable Worth worth,
        @Nullable Account account,
        boolean onWall,
        @Nullable Cause cause,
        boolean unused)
        implements AbsenceKindBuilder.With {
    public static final String GREY = "#d5d9df";

    /** RTT and days owed for holidays are hours already worked, so taking them is worth none. */
    public static final List<AbsenceKind> BUILT_IN = List.of(
            drawingOn(Absence.ANNUAL_LEAVE, Account.LEAVE),
            plain(Absence.SICKNESS, "").withCause(Cause.HEALTH),
            drawingOn(Absence.RTT, Account.RTT).withWorth(Worth.NOTHING),
            drawingOn(Absence.HOLIDAY_OWED, Account.HOLIDAYS).withWorth(Worth.NOTHING));

    /** Both keep from lapsing the leave that they stood in the way of. Only ill health costs RTT. */
    public enum Cause {
        HEALTH,
        FAMILY
    }

    /** Private, of the usual worth, and on no account. */
    public static AbsenceKind plain(Code code, String name) {
        return new AbsenceKind(code, name, GREY, null, null, false, null, false);
    }

    public static AbsenceKind drawingOn(Code code, Account account) {
        return plain(code, "").withAccount(account).withOnWall(true);
    }

    public boolean isBuiltIn() {
        return Absence.CODES.contains(code);
    }
}
