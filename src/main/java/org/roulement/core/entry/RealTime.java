package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Interval;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.ShiftTimes;

/**
 * When someone really worked on a day, in place of their shift's times.
 *
 * @param parts more than one on a split day
 */
public record RealTime(PersonId person, LocalDate date, List<TimeSlot> parts) {
    /** A start this near to the planned one is taken for the same shift, on whichever side of midnight it falls. */
    private static final int NEAR = 6 * 60;

    public RealTime {
        parts = ShiftTimes.of(parts, false, 0).slots();
    }

    public RealTime(PersonId person, LocalDate date, TimeSlot time) {
        this(person, date, List.of(time));
    }

    /** It keeps the break of the shift that was planned, if one was. */
    public ShiftTimes times(@Nullable ShiftTimes planned) {
        boolean nextDay = planned != null
                && Math.abs(Interval.of(parts.get(0), TimeSlot.DAY).start()
                                - planned.span().start())
                        <= NEAR;
        return ShiftTimes.of(parts, nextDay, planned == null ? 0 : planned.breakMinutes());
    }
}
