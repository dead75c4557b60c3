package org.roulement.core.day;

import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;

/**
 * An absence that takes part of a day.
 *
 * @param times the paid minutes that it takes
 * @param share of the day, up to 1
 * @param inHours whether it was given by its times, and so is worth those hours, rather than as a half
 */
public record PartAway(Code code, List<Interval> times, double share, boolean inHours) {
    public int minutes() {
        return Interval.total(times);
    }
}
