package org.roulement.staffing;

import java.util.List;
import org.roulement.core.base.IntSetting;
import org.roulement.training.Scale;

/** What a team is sized with: the time away beside leave and public holidays, and its part-timers. */
public enum Allowance implements IntSetting {
    TRAINING_DAYS,
    ABSENCE_RATE,
    /** Whether the next two hold, in place of the contracts of today's team. */
    OWN_MIX,
    /** The share of the people who work part time. */
    PART_TIMERS,
    /** Their share of full time. */
    PART_TIME_RATE;

    public static final List<Allowance> AWAY = List.of(TRAINING_DAYS, ABSENCE_RATE);

    @Override
    public Scale scale() {
        return switch (this) {
            case TRAINING_DAYS -> new Scale(Measure.COUNT, 3, 0, 100);
            case ABSENCE_RATE -> new Scale(Measure.PERCENT, 8, 0, 50);
            case OWN_MIX -> new Scale(Measure.FLAG, 0, 0, 1);
            case PART_TIMERS -> new Scale(Measure.PERCENT, 33, 0, 100);
            case PART_TIME_RATE -> new Scale(Measure.PERCENT, 80, 10, 99);
        };
    }
}
