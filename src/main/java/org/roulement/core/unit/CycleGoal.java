package org.roulement.core.unit;

import java.util.List;

/** What the generator seeks once the binding rules and the least cover hold, in the usual order. */
public enum CycleGoal {
    COVER,
    WEEKENDS,
    /** Wishes of high priority. */
    PRESSING,
    WISHES,
    /** An average week close to the contracts. */
    HOURS,
    QUALITY,
    /** Single absences that cost nobody a rest day. */
    ABSENCES,
    /** The hours worked at high sleepiness. */
    FATIGUE;

    /** The goals of an order that are sought. The last two are only if they have been moved above one of the others. */
    public static List<CycleGoal> sought(List<CycleGoal> order) {
        int end = order.size();
        while (end > 0 && order.get(end - 1).compareTo(QUALITY) > 0) {
            end--;
        }
        return order.subList(0, end);
    }
}
