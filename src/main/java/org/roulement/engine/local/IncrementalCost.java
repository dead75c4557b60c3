package org.roulement.engine.local;

import java.util.SplittableRandom;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Charge;

/**
 * A row and its cost in each account, by incremental (delta) evaluation: a change of one day only updates the charges
 * that read it. It allocates nothing once its {@link CostIndex} has met that change.
 */
public final class IncrementalCost {
    private final CostIndex costIndex;
    private final byte[] row;
    private final long[] accounts;
    /** For each pattern, how many of its days do not match. */
    private final int[] misses;

    private final int[] totals;
    /** Each charge's minimum, or 0 while it is waived. */
    private final int[] minimum;

    private final int[] breaches;
    /** The binding charges that are missed, and where each is in that list. */
    private final int[] broken;

    private final int[] place;
    private int brokenCount;

    /** Keeps the array, and changes it in place. */
    public IncrementalCost(CostIndex costIndex, byte[] row, int accounts) {
        this.costIndex = costIndex;
        this.row = row;
        this.accounts = new long[accounts];
        int charges = costIndex.charges.size();
        misses = new int[costIndex.patterns.size()];
        totals = new int[charges];
        minimum = new int[charges];
        breaches = new int[charges];
        broken = new int[charges];
        place = new int[charges];
        for (int index = 0; index < misses.length; index++) {
            Pattern pattern = costIndex.patterns.get(index);
            for (int i = 0; i < pattern.size(); i++) {
                misses[index] += Alphabet.contains(pattern.codes(i), row[pattern.day(i)]) ? 0 : 1;
            }
        }
        for (int charge = 0; charge < charges; charge++) {
            Total total = costIndex.charges.get(charge).total();
            minimum[charge] =
                    total.bounds().minOnlyIf().matches(row) ? total.bounds().min() : 0;
            add(charge, total.total(row));
        }
    }

    /** Not to be changed but through {@link #set}. */
    public byte[] row() {
        return row;
    }

    public long cost(int account) {
        return accounts[account];
    }

    /** How many binding charges are missed. */
    public int broken() {
        return brokenCount;
    }

    /** A random day that a broken binding charge reads, or any day if there is none. */
    public int conflictDay(SplittableRandom random) {
        if (brokenCount > 0) {
            int[] days = costIndex.days[broken[random.nextInt(brokenCount)]];
            if (days.length > 0) {
                return days[random.nextInt(days.length)];
            }
        }
        return random.nextInt(row.length);
    }

    public void set(int day, int code) {
        if (row[day] == code) {
            return;
        }
        CostIndex.Effect effect = costIndex.effect(day, row[day], code);
        row[day] = (byte) code;
        for (int pattern : effect.spoilt) {
            if (misses[pattern]++ == 0) {
                count(costIndex.owner[pattern], -1);
            }
        }
        for (int pattern : effect.mended) {
            if (--misses[pattern] == 0) {
                count(costIndex.owner[pattern], 1);
            }
        }
        int[] added = effect.added;
        for (int i = 0; i < added.length; i += 2) {
            add(added[i], added[i + 1]);
        }
    }

    private void count(int owner, int more) {
        if (owner >= 0) {
            add(owner, more);
        } else {
            minimum[~owner] = more > 0 ? costIndex.min[~owner] : 0;
            add(~owner, 0);
        }
    }

    private void add(int charge, int more) {
        int total = totals[charge] + more;
        totals[charge] = total;
        int breach = Math.max(0, total - costIndex.max[charge]) + Math.max(0, minimum[charge] - total);
        int before = breaches[charge];
        if (breach != before) {
            breaches[charge] = breach;
            accounts[costIndex.account[charge]] += (long) (breach - before) * costIndex.weight[charge];
            if (costIndex.account[charge] == Charge.BINDING) {
                if (before == 0) {
                    place[charge] = brokenCount;
                    broken[brokenCount++] = charge;
                } else if (breach == 0) {
                    int last = broken[--brokenCount];
                    broken[place[charge]] = last;
                    place[last] = place[charge];
                }
            }
        }
    }
}
