package org.roulement.core.rules.kind;

/** What a rule may know of one person's planning before any deviation. */
public interface Subject {
    /** The code number that the cycle gives on a day, or that of an absence when they are away. */
    int reference(int day);

    boolean endsAnnualLeave(int day);
}
