package org.roulement.tasks.search;

import org.roulement.tasks.check.PersonSchedule;

/** What a plan costs its people, evenness aside, as a total for each rank of goal. It is built by adding to it. */
final class Strain {
    private static final long LONG_DAY = 1L << 16;
    private static final long NIGHT = 1L << 32;

    /** The tasks that a repair takes from their people. */
    int changes;

    /** The binding clauses that are still to be met. */
    int unmet;

    int shortDays;

    /** What is traded against the spread, in its minutes. */
    int trade;

    /** Nights, then long days, then tasks out of their trade, as the digits of one number. */
    long discomfort;

    void clear() {
        changes = 0;
        unmet = 0;
        shortDays = 0;
        trade = 0;
        discomfort = 0;
    }

    void add(Strain other, int sign) {
        changes += sign * other.changes;
        unmet += sign * other.unmet;
        shortDays += sign * other.shortDays;
        trade += sign * other.trade;
        discomfort += sign * other.discomfort;
    }

    void addDay(PersonSchedule schedule, int day) {
        shortDays += schedule.isShort(day) ? 1 : 0;
        discomfort += (schedule.isNight(day) ? NIGHT : 0) + (schedule.isLong(day) ? LONG_DAY : 0);
    }

    /** In the unit of a squared load. A change outweighs any gain in evenness, and a short day nearly any. */
    double energy() {
        return 1e10 * unmet + 1e9 * changes + 1e5 * shortDays + 60.0 * trade;
    }

    /** How hard discomfort pushes a move. */
    long bias() {
        return 4 * (discomfort / NIGHT) + 2 * (discomfort % NIGHT / LONG_DAY) + discomfort % LONG_DAY;
    }

    /** Less is better, from the left. */
    long[] ranks(long spread) {
        return new long[] {unmet, changes, shortDays, spread + trade, discomfort};
    }
}
