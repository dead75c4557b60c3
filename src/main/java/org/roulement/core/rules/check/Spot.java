package org.roulement.core.rules.check;

import java.time.DayOfWeek;
import org.roulement.core.base.DateRange;

/** Where a finding lies. */
public sealed interface Spot {
    /** Consecutive days of a cycle, from 0; they may run past its end and round to its start. */
    record OnCycle(String cycle, int first, int length) implements Spot {}

    /** A day of the week, as all the cycles together cover it. */
    record OnWeekday(DayOfWeek day) implements Spot {}

    /** Days of a planning. */
    record OnDates(DateRange dates) implements Spot {}
}
