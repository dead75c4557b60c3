package org.roulement.core.entry;

import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.ShiftTimes;

/** The part of a day's planned work that an absence takes. */
public sealed interface DayPart {
    /** Where it lies on a day with these times. */
    Interval within(ShiftTimes times);

    /** Half of the paid time. */
    enum Half implements DayPart {
        FIRST_HALF,
        SECOND_HALF;

        @Override
        public Interval within(ShiftTimes times) {
            return this == FIRST_HALF
                    ? new Interval(times.span().start(), times.halfway())
                    : new Interval(times.halfway(), times.span().end());
        }
    }

    /** From one time to another. */
    record Hours(TimeSlot time) implements DayPart {
        /** On a night, the small hours are those of the next morning. */
        @Override
        public Interval within(ShiftTimes times) {
            Interval sameDay = Interval.of(time, 0);
            Interval nextDay = sameDay.plus(TimeSlot.DAY);
            return nextDay.overlap(times.span()) > sameDay.overlap(times.span()) ? nextDay : sameDay;
        }
    }
}
