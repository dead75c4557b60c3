package org.roulement.core.rules.kind;

import org.roulement.core.rules.time.Stretch;

/** What a rule may know of one person's planning before any deviation. */
public interface Subject {
    /** The code number that the cycle gives on a day, or that of an absence when they are away. */
    int reference(int day);

    boolean endsAnnualLeave(int day);

    /** Whether they are on leave, sick or the like, which an unplanned day and a day outside the contract are not. */
    boolean isAbsent(int day);

    /** The code number that their cycle gave on a day of absence; -1 if they follow none. */
    int ofCycle(int day);

    /** A fifth of their week. */
    double minutesInADay(int day);

    /** With their own times on the days that have them. */
    Stretch timeline();
}
