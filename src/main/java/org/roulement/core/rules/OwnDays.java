package org.roulement.core.rules;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** Who follows a cycle less some days of their own, and what that leaves them. */
public final class OwnDays {
    /** Contracts that differ by less than this many minutes a week are alike. */
    private static final int ALIKE = 15;

    private OwnDays() {}

    /** The minutes a week that someone's latest contract asks of a cycle. */
    public static double due(Unit unit, Person person) {
        return person.contract().latest().cycleMinutes(unit.accounting());
    }

    /** The week that a cycle is drawn for: the longest contract among its people. */
    public static double longest(Unit unit, Cycle cycle) {
        return unit.membersOf(cycle).stream()
                .mapToDouble(person -> due(unit, person))
                .max()
                .orElse(0);
    }

    /** Whether only days of their own can bring a cycle down to someone's contract. */
    public static boolean areOwed(Unit unit, Cycle cycle, Person person) {
        return cycle.options().givesRtt() || due(unit, person) < longest(unit, cycle) - ALIKE;
    }

    /** The people of a cycle who may work less than it says. */
    public static List<Person> takers(Unit unit, Cycle cycle) {
        double shorter = cycle.options().givesRtt() ? Double.MAX_VALUE : longest(unit, cycle) - ALIKE;
        return Lists.without(
                unit.membersOf(cycle),
                person -> due(unit, person) >= shorter
                        && person.ownDays().isEmpty()
                        && person.contract().latest().daysOff().isEmpty());
    }

    /** Whether someone rests on a day of their cycle that falls on this weekday, whatever the cycle says. */
    public static boolean takes(Person person, int day, DayOfWeek weekday) {
        return person.ownDays().contains(day)
                || person.contract().latest().daysOff().contains(weekday);
    }

    /**
     * What someone works over the weeks that their cycle takes to come round, from a turn of it: see
     * {@link Cycle#unrolled}.
     */
    public static byte[] row(Alphabet alphabet, Cycle cycle, Person person, int turn) {
        byte[] row = alphabet.row(cycle.unrolled(turn));
        for (int day = 0; day < row.length; day++) {
            row[day] = takes(person, (day + turn) % cycle.length(), DayOfWeek.MONDAY.plus(day))
                    ? alphabet.rest()
                    : row[day];
        }
        return row;
    }

    /** The same, from the turn of their line. */
    public static byte[] row(Alphabet alphabet, Cycle cycle, Person person) {
        return row(alphabet, cycle, person, turn(cycle, person));
    }

    public static int turn(Cycle cycle, Person person) {
        return cycle.turnOf(requireNonNullElse(person.line(), 1));
    }
}
