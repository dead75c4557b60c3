package org.roulement.planning.advice;

import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Source;
import org.roulement.core.work.Need;

/** Why a cell holds its code and not another. */
public sealed interface Reason {
    /** It fills a place that someone left by being away, or by being moved to this other code. */
    record Replaces(Need.Subject place, PersonId colleague, Code theirCode) implements Reason {}

    /** It fills a place that nobody had in the cycle. */
    record Fills(Need.Subject place) implements Reason {}

    /** The other code would put too many on a shift. */
    record TooMany(Need.Subject place, boolean holiday) implements Reason {}

    /** The other code would break a rule, or miss a wish. */
    record Keeps(Source source, boolean binding) implements Reason {}

    /** The reasons that carry no data. */
    enum Plain implements Reason {
        LEAVE_PLACED,
        LEAVE_MOVED,
        BACK_TO_CYCLE,
        NOT_ON_CALL,
        BALANCE
    }
}
