package org.roulement.core.work;

import java.math.BigInteger;
import java.util.List;
import org.roulement.core.base.Code;

/**
 * The days of a cycle.
 *
 * @param length in days
 * @param apart how many days further on each line is than the one before: 7 in a cycle of weeks
 * @param days a code for each day, perhaps with on-call ({@code D+AST}); none while the cycle is still to be designed
 */
public record CyclePattern(int length, int apart, List<Code> days) {
    public CyclePattern {
        days = List.copyOf(days);
        if (!days.isEmpty() && days.size() != length) {
            throw new IllegalArgumentException(days.size() + " codes for " + length + " days");
        }
    }

    public boolean isDesigned() {
        return !days.isEmpty();
    }

    public boolean isWeekly() {
        return apart == 7 && length % 7 == 0;
    }

    public int lines() {
        return length
                / BigInteger.valueOf(length).gcd(BigInteger.valueOf(apart)).intValue();
    }

    /** The code so many days after its first, going round as often as it takes, in either direction. */
    public Code codeAt(long day) {
        return isDesigned() ? days.get(Math.floorMod(day, length)) : Code.REST;
    }

    /** Which of its days someone on this line works, so many days after the unit's start. */
    public int dayFor(int line, long daysFromStart) {
        return Math.floorMod(daysFromStart + (long) apart * (line - 1), length);
    }

    public Code codeFor(int line, long daysFromStart) {
        return codeAt(dayFor(line, daysFromStart));
    }
}
