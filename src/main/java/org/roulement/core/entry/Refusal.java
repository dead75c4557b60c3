package org.roulement.core.entry;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;

/**
 * Why a request for leave was refused, as things stood when it was.
 *
 * @param days those on which the cause holds
 * @param number the limit that it would have passed, in weeks or in people
 * @param otherwise what making room for it would have done, where that is known
 * @param instead the nearest dates that work, for someone who got none of their choices
 */
public record Refusal(
        Cause cause,
        @Nullable DateRange days,
        int number,
        @Nullable Otherwise otherwise,
        @Nullable DateRange instead) {
    /** What stood in its way. */
    public enum Cause {
        OTHER_CHOICE,
        MANAGER,
        OWN_DAYS,
        WEEKS,
        TOO_MANY_AWAY,
        RULE,
        COVER
    }

    /** The first of a campaign's goals that would have been worse. */
    public enum Otherwise {
        IMPOSSIBLE,
        UNSERVED,
        MORE_REFUSED,
        PRIORITY,
        LOWER_CHOICE,
        LEVEL
    }

    public static Refusal of(Cause cause, @Nullable DateRange days, int number) {
        return new Refusal(cause, days, number, null, null);
    }

    public static Refusal of(Cause cause) {
        return of(cause, null, 0);
    }

    public Refusal with(@Nullable Otherwise effect, @Nullable DateRange nearest) {
        return new Refusal(cause, days, number, effect, nearest);
    }
}
