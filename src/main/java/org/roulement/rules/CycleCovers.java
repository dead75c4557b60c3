package org.roulement.rules;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.model.Cycle;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.rules.time.Alphabet;

/** The usual needs as covers over the weeks that pass before all the cycles are back where they started. */
public final class CycleCovers {
    /** Thirty years, in whole fortnights. Cycles of unrelated lengths can take longer, but no team keeps them so long. */
    private static final int MOST_WEEKS = 1_560;

    private CycleCovers() {}

    /** The weeks after which everything repeats, the law's fortnights included. */
    public static int weeks(Unit unit) {
        long weeks = 2;
        for (Cycle cycle : unit.cycles()) {
            weeks = Math.min(
                    MOST_WEEKS,
                    weeks
                            / BigInteger.valueOf(weeks)
                                    .gcd(BigInteger.valueOf(cycle.weeks()))
                                    .longValue()
                            * cycle.weeks());
        }
        return (int) weeks;
    }

    /** Day 0 is the unit's start. */
    public static List<Cover> of(Unit unit) {
        Alphabet alphabet = new Alphabet(unit);
        int days = 7 * weeks(unit);
        List<Cover> covers = new ArrayList<>();
        for (Need need : unit.usualNeeds()) {
            List<Integer> people = Cover.counted(unit, need);
            IntStream.range(0, days)
                    .forEach(day -> covers.add(Cover.of(need, day, DayOfWeek.MONDAY.plus(day), alphabet, people)));
        }
        return covers;
    }

    /** What each person works over those weeks. */
    public static byte[][] rows(Unit unit) {
        Alphabet alphabet = new Alphabet(unit);
        byte[][] rows = new byte[unit.people().size()][7 * weeks(unit)];
        for (int rank = 0; rank < rows.length; rank++) {
            Person person = unit.people().get(rank);
            Cycle cycle =
                    unit.cycles().stream().filter(person::follows).findFirst().orElse(null);
            Integer line = person.line();
            for (int day = 0; day < rows[rank].length; day++) {
                rows[rank][day] =
                        cycle == null || line == null ? alphabet.rest() : alphabet.number(cycle.codeFor(line, day));
            }
        }
        return rows;
    }
}
