package org.roulement.core.rules.check;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * How a cycle suits one person's contract.
 *
 * @param weeks those that the cycle takes to come round, over which the rest is counted
 * @param worked in minutes, as is what is due
 * @param longestShift of the cycle, in minutes
 */
public record ContractFit(Person person, int weeks, int worked, double due, int longestShift) {
    private static final double WEEKS_A_YEAR = 365.25 / 7;
    private static final int MINUTES_A_WEEK_UNSAID = 60;

    public static List<ContractFit> of(Unit unit, Cycle cycle) {
        Ring ring = new Ring(new Alphabet(unit), cycle.weeks());
        int longest = minutes(ring, ring.alphabet().row(cycle.days())).max().orElse(0);
        return unit.membersOf(cycle).stream()
                .map(person -> new ContractFit(
                        person,
                        cycle.weeks(),
                        minutes(ring, OwnDays.row(ring.alphabet(), cycle, person))
                                .sum(),
                        OwnDays.due(unit, person) * cycle.weeks(),
                        longest))
                .toList();
    }

    private static IntStream minutes(Ring ring, byte[] row) {
        return IntStream.range(0, row.length).map(day -> ring.minutes(day)[row[day]]);
    }

    /**
     * Whether it is more than a shift from the contract over the cycle, or in a short cycle more than an hour a week.
     */
    public boolean isOff() {
        return Math.abs(worked - due) > Math.min(longestShift, MINUTES_A_WEEK_UNSAID * weeks);
    }

    public Duration averageWeek() {
        return Duration.ofMinutes(Math.round((double) worked / weeks));
    }

    /** What the cycle gives beyond the contract in a year, to the hour; negative if it gives less. */
    public Duration aYear() {
        return Duration.ofHours(Math.round((worked - due) / weeks * WEEKS_A_YEAR / 60));
    }
}
