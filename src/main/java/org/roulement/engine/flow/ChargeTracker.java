package org.roulement.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Charge;

/**
 * The transition function of one rule's automaton. Its state is the recurring charges that have begun and whose cost is
 * not yet known.
 */
final class ChargeTracker {
    private final List<Table> tables;
    private final int accounts;

    /**
     * A recurring charge that has begun and is not yet settled: its age in days, its total so far, and its patterns
     * that may still match.
     */
    record Open(int recurring, int age, int total, long alive) {}

    /** What is open after a day, and what the recurring charges that were settled on it cost. */
    record Step(List<Open> open, CostVector costs) {}

    ChargeTracker(List<RecurringCharge> recurringCharges, int codes, int accounts) {
        tables = recurringCharges.stream()
                .map(recurring -> new Table(recurring, codes))
                .toList();
        this.accounts = accounts;
    }

    static boolean canFollow(RecurringCharge recurring) {
        return !(recurring.charge().total() instanceof Tally tally)
                || tally.patterns().size() < Long.SIZE;
    }

    /** Null if a binding recurring charge can no longer hold. */
    @Nullable
    Step after(List<Open> before, int weekday, int code) {
        List<Open> begun = new ArrayList<>(before);
        for (int recurring = 0; recurring < tables.size(); recurring++) {
            if (tables.get(recurring).recurring.weekday() == weekday) {
                begun.add(new Open(recurring, 0, 0, tables.get(recurring).patterns));
            }
        }
        List<Open> open = new ArrayList<>();
        CostVector costs = CostVector.none(accounts);
        for (Open each : begun) {
            Table table = tables.get(each.recurring());
            int age = each.age();
            long alive = each.alive() & ~table.spoils[age][code];
            int total = each.total() + table.adds[age][code] + Long.bitCount(alive & table.ending[age]);
            alive &= ~table.ending[age];
            int most = total + Long.bitCount(alive) + table.stillToAdd[age];
            Charge charge = table.recurring.charge();
            int certain = Math.max(0, total - table.bounds.max()) + Math.max(0, table.bounds.min() - most);
            if (certain > 0 && charge.isBinding()) {
                return null;
            }
            if (most == total) {
                costs = costs.plus(charge.account(), (long) certain * charge.weight());
            } else if (total < table.bounds.min() || most > table.bounds.max()) {
                open.add(new Open(each.recurring(), age + 1, total, alive));
            }
        }
        return new Step(open, costs);
    }

    /** What each code does to a recurring charge on each of its days. */
    private static final class Table {
        final RecurringCharge recurring;
        final Bounds bounds;
        final int[][] adds;
        final int[] stillToAdd;
        final long[][] spoils;
        final long[] ending;
        long patterns;

        Table(RecurringCharge recurring, int codes) {
            this.recurring = recurring;
            Total total = recurring.charge().total();
            bounds = total.bounds();
            adds = new int[recurring.span()][codes];
            stillToAdd = new int[recurring.span()];
            spoils = new long[recurring.span()][codes];
            ending = new long[recurring.span()];
            if (total instanceof Sum sum) {
                for (int i = 0; i < sum.size(); i++) {
                    for (int code = 0; code < codes; code++) {
                        adds[sum.day(i)][code] += sum.weight(i, code);
                    }
                }
                for (int age = recurring.span() - 2; age >= 0; age--) {
                    stillToAdd[age] = stillToAdd[age + 1]
                            + Arrays.stream(adds[age + 1]).max().orElseThrow();
                }
            } else {
                ((Tally) total).patterns().forEach(pattern -> add(pattern, codes));
            }
        }

        private void add(Pattern pattern, int codes) {
            long bit = patterns + 1;
            patterns |= bit;
            int last = 0;
            for (int i = 0; i < pattern.size(); i++) {
                last = Math.max(last, pattern.day(i));
                for (int code = 0; code < codes; code++) {
                    spoils[pattern.day(i)][code] |= Alphabet.contains(pattern.codes(i), code) ? 0 : bit;
                }
            }
            ending[last] |= bit;
        }
    }
}
