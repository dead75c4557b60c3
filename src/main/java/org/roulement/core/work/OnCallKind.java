package org.roulement.core.work;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;

/** Hours of waiting to be called. They are not work, and lie beside the day's shift or rest. */
public record OnCallKind(Code code, String name, TimeSlot time) {
    public Interval hours() {
        return Interval.of(time, 0);
    }

    /** Where a call lies on the day of the wait: one in the small hours is after its midnight. */
    public Interval place(TimeSlot call) {
        return Interval.of(call, hours().start());
    }

    /** The minutes of the wait that someone would spend at work, given their work of that day and of the next. */
    public int overlap(@Nullable ShiftTimes sameDay, @Nullable ShiftTimes nextDay) {
        return (sameDay == null ? 0 : hours().overlap(sameDay.span()))
                + (nextDay == null ? 0 : hours().overlap(nextDay.span().plus(TimeSlot.DAY)));
    }

    /** Nobody can be called who is at work for most of the wait. */
    public boolean allows(int overlap) {
        return 2 * overlap <= hours().length();
    }
}
