package org.roulement.engine.flow;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.engine.Charge;

/**
 * A charge that is repeated in every week of a cycle, and so can be compiled into an {@link Automaton}.
 *
 * @param weekday of its first day, from 0 for Monday
 * @param span how many days it runs over
 * @param charge on days counted from its first
 */
record RecurringCharge(int weekday, int span, Charge charge) {
    /** The recurring charges among charges on one cycle of so many days. A charge that some week lacks is in none. */
    static List<RecurringCharge> among(List<Charge> charges, int length) {
        Map<RecurringCharge, BitSet> weeks = new LinkedHashMap<>();
        BitSet read = new BitSet(length);
        for (Charge charge : charges) {
            read.clear();
            charge.primitive().forEachDay(read::set);
            if (!read.isEmpty() && charge.total().bounds().minOnlyIf().size() == 0) {
                // It starts after the widest gap between the days that it reads.
                int first = 0;
                int gap = 0;
                int previous = read.length() - 1 - length;
                for (int day = read.nextSetBit(0); day >= 0; day = read.nextSetBit(day + 1)) {
                    if (day - previous > gap) {
                        gap = day - previous;
                        first = day;
                    }
                    previous = day;
                }
                int origin = first;
                weeks.computeIfAbsent(
                                new RecurringCharge(
                                        first % 7,
                                        length - gap + 1,
                                        charge.mapped(day -> Math.floorMod(day - origin, length))),
                                recurring -> new BitSet())
                        .set(first / 7);
            }
        }
        return weeks.keySet().stream()
                .filter(recurring -> requireNonNull(weeks.get(recurring)).cardinality() == length / 7)
                .toList();
    }
}
