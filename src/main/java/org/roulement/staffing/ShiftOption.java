package org.roulement.staffing;

import org.roulement.core.base.IntSetting;
import org.roulement.core.base.Limits;
import org.roulement.training.Scale;

/** What the manager allows of the shifts that are designed for a workload. */
public enum ShiftOption implements IntSetting {
    SHORTEST,
    LONGEST,
    /** Shifts start at multiples of this from midnight; 0 for any time. */
    EVERY,
    /** The most different shifts; 0 for no cap. */
    MOST_SHIFTS,
    /** The end of a shift that is spent with those who take over, and covers nothing. */
    HANDOVER,
    MIDNIGHT,
    /** The meal break of a full shift. */
    BREAK,
    /** It starts no sooner than this into the shift. */
    BREAK_AFTER,
    /** It ends no later than this into the shift. */
    BREAK_BY,
    BREAK_PAID,
    /** The share of all shifts worked that may be shorter than {@link #SHORTEST}. */
    PART_TIME_SHARE,
    PART_TIME_SHORTEST,
    /** The share of the hours needed that may go uncovered. */
    SHORTFALL;

    @Override
    public Scale scale() {
        return switch (this) {
            case SHORTEST -> new Scale(Measure.HOURS, 7 * 60, 15, 24 * 60);
            case LONGEST -> new Scale(Measure.HOURS, 12 * 60, 15, 24 * 60);
            case EVERY, HANDOVER, BREAK -> new Scale(Measure.MINUTES, 0, 0, 4 * 60);
            case MOST_SHIFTS -> new Scale(Measure.COUNT, 6, 0, Limits.SHIFTS);
            case MIDNIGHT -> new Scale(Measure.FLAG, 1, 0, 1);
            case BREAK_AFTER -> new Scale(Measure.HOURS, 3 * 60, 0, 24 * 60);
            case BREAK_BY -> new Scale(Measure.HOURS, 6 * 60, 0, 24 * 60);
            case BREAK_PAID -> new Scale(Measure.FLAG, 0, 0, 1);
            case PART_TIME_SHARE -> new Scale(Measure.PERCENT, 0, 0, 100);
            case PART_TIME_SHORTEST -> new Scale(Measure.HOURS, 4 * 60, 15, 24 * 60);
            case SHORTFALL -> new Scale(Measure.PERCENT, 0, 0, 50);
        };
    }
}
