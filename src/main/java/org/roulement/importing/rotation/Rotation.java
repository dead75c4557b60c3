package org.roulement.importing.rotation;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A pattern that some rows follow. On day d, a row has the code of day d + its turn.
 *
 * @param turns by row
 * @param kept the share of their known days that are as it says
 */
public record Rotation(List<Integer> days, Map<Integer, Integer> turns, double kept) {

    public int codeOf(int row, int day) {
        return days.get((day + requireNonNull(turns.get(row))) % days.size());
    }

    /** The days between lines: a week if it is made of weeks, or else the most that suits every row. */
    public int apart() {
        int first = turns.values().iterator().next();
        int apart = turns.values().stream()
                .reduce(
                        days.size(),
                        (all, turn) -> BigInteger.valueOf(all)
                                .gcd(BigInteger.valueOf((long) turn - first))
                                .intValue());
        return days.size() % 7 == 0 ? 7 : apart == days.size() ? 1 : apart;
    }
}
