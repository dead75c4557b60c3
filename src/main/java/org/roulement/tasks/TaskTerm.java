package org.roulement.tasks;

import org.roulement.core.base.IntSetting;

/** The terms on which someone takes tasks. */
public enum TaskTerm implements IntSetting {
    /** Task time wanted in a week; 0 for a share by contract of what the others leave. */
    TARGET,
    GAP,
    PRESENT,
    WORKED,
    WEEK,
    DAILY_REST,
    WEEKLY_REST,
    LUNCH,
    /** Lunch is due in a day longer than this, that starts before the one time and ends after the other. */
    LUNCH_OVER,
    LUNCH_BEFORE,
    LUNCH_AFTER,
    /** Whether it must be taken between those two times. */
    LUNCH_AT_MIDDAY,
    LUNCH_IN_PIECES;

    @Override
    public Scale scale() {
        return switch (this) {
            case TARGET -> new Scale(Measure.HOURS, 0, 0, 168 * 60);
            case GAP -> new Scale(Measure.MINUTES, 10, 0, 4 * 60);
            case PRESENT -> new Scale(Measure.HOURS, 11 * 60, 60, 48 * 60);
            case WORKED -> new Scale(Measure.HOURS, 10 * 60, 60, 48 * 60);
            case WEEK -> new Scale(Measure.HOURS, 48 * 60, 60, 168 * 60);
            case DAILY_REST -> new Scale(Measure.HOURS, 11 * 60, 0, 24 * 60);
            case WEEKLY_REST -> new Scale(Measure.HOURS, 35 * 60, 0, 72 * 60);
            case LUNCH -> new Scale(Measure.MINUTES, 60, 0, 3 * 60);
            case LUNCH_OVER -> new Scale(Measure.HOURS, 5 * 60, 3 * 60, 24 * 60);
            case LUNCH_BEFORE -> new Scale(Measure.TIME, 12 * 60, 6 * 60, 24 * 60 - 1);
            case LUNCH_AFTER -> new Scale(Measure.TIME, 14 * 60 + 30, 6 * 60, 24 * 60 - 1);
            case LUNCH_AT_MIDDAY, LUNCH_IN_PIECES -> new Scale(Measure.FLAG, 0, 0, 1);
        };
    }
}
