package org.roulement.core.rules.kind;

import java.util.List;
import org.roulement.core.base.Interval;

/**
 * One person's hours, for a search that moves hours and not codes. Days and minutes are those of a
 * {@link org.roulement.core.rules.time.Stretch}.
 */
public interface WorkedDays {
    /** How far from a minute work is looked for: further than any rest that a rule asks for. */
    int HORIZON = 4;

    /** Whether a day has work, calls aside. */
    boolean works(int day);

    /** The minute at which that work starts. */
    int first(int day);

    int last(int day);

    /** Its length by the clock, the break included. */
    int presence(int day);

    /** Its length by the clock, without the break. */
    int paidByClock(int day);

    /** The minutes that a day counts for, its calls included. */
    int minutes(int day);

    /** Those of its minutes that lie in a window. */
    int minutesWithin(int day, int from, int to);

    /** The minute at which work goes on after the day's break or gap; its first if it has neither. */
    int resumes(int day);

    List<Interval> calls(int day);

    /** The earliest start of any work that ends after a minute, which lies on or beside the given day. */
    default int nextWork(int near, int minute) {
        int next = Integer.MAX_VALUE / 2;
        for (int day = near - HORIZON; day <= near + HORIZON + 1; day++) {
            next = works(day) && last(day) > minute ? Math.min(next, first(day)) : next;
            for (Interval call : calls(day)) {
                next = call.end() > minute ? Math.min(next, call.start()) : next;
            }
        }
        return next;
    }

    /** The latest end of any work that starts before such a minute. */
    default int lastWork(int near, int minute) {
        int last = Integer.MIN_VALUE / 2;
        for (int day = near - HORIZON; day <= near; day++) {
            last = works(day) && first(day) < minute ? Math.max(last, last(day)) : last;
            for (Interval call : calls(day)) {
                last = call.start() < minute ? Math.max(last, call.end()) : last;
            }
        }
        return last;
    }
}
