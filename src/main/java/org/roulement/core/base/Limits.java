package org.roulement.core.base;

import java.time.LocalDate;

/** The sizes past which input is refused. Each is well above real use. */
public final class Limits {
    /** A set of codes is the bits of one {@code long}, rest and absences included. */
    public static final int SHIFTS = 60;

    public static final int PEOPLE = 2_000;
    public static final int CYCLE_WEEKS = 520;
    /** A cycle counted in days takes up to as many weeks to come round. */
    public static final int CYCLE_DAYS = 182;

    public static final int CODE_LENGTH = 16;
    /** The longest window or run that a rule may speak of. */
    public static final int RULE_DAYS = 731;

    public static final int FILE_MEGABYTES = 50;
    public static final int SHEET_ROWS = 100_000;
    public static final int SHEET_CELLS = 3_000_000;
    public static final int PERIOD_DAYS = 3_660;
    public static final int STAY_DAYS = 99_999;
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 2199;

    private Limits() {}

    /** Returns the date if it is a plausible one. */
    public static LocalDate checked(LocalDate date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new BadInput(Message.of("input.yearOutOfRange", date.toString(), FIRST_YEAR, LAST_YEAR));
        }
        return date;
    }

    /** Returns the period if it can be worked on at once. */
    public static DateRange checked(DateRange period) {
        checked(period.first());
        checked(period.last());
        if (period.length() > PERIOD_DAYS) {
            throw new BadInput(Message.of("input.periodTooLong", period.length(), PERIOD_DAYS));
        }
        return period;
    }
}
