package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;

/**
 * Someone's on-call of a day, in place of what their cycle says.
 *
 * @param code {@link Code#REST} for none, where the cycle has one
 * @param calls the times within the wait at which they worked
 */
public record OnCall(PersonId person, LocalDate date, Code code, List<TimeSlot> calls, Deviation.Author author) {
    /** They have no order of their own, so a unit keeps them in this one. */
    public static final Comparator<OnCall> IN_ORDER =
            Comparator.comparing(OnCall::date).thenComparing(onCall -> onCall.person.value());

    public OnCall {
        calls = List.copyOf(calls);
    }
}
