package org.roulement.cycles.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.local.IncrementalCost;

/**
 * The neighbourhood of {@link CycleAnnealing}: random changes and swaps in a layout's row. The last move can be taken
 * back.
 */
final class Moves {
    private static final int LONGEST_SWAP = 9;

    private final Layout layout;
    private final IncrementalCost costs;
    private final SplittableRandom random;
    private final byte[] row;
    private final byte[][] choices;
    /** For each cell: where its cycle starts, and its length. */
    private final int[] starts;

    private final int[] lengths;
    private final int[] changed = new int[4 * LONGEST_SWAP];
    private final byte[] before = new byte[4 * LONGEST_SWAP];
    private int size;

    Moves(Layout layout, IncrementalCost costs, SplittableRandom random) {
        this.layout = layout;
        this.costs = costs;
        this.random = random;
        row = costs.row();
        starts = new int[row.length];
        lengths = new int[row.length];
        for (int spec = 0; spec < layout.problem.specs.size(); spec++) {
            Arrays.fill(starts, layout.start(spec), layout.start(spec + 1), layout.start(spec));
            Arrays.fill(
                    lengths, layout.start(spec), layout.start(spec + 1), layout.start(spec + 1) - layout.start(spec));
        }
        choices = new byte[row.length][];
        for (int cell = 0; cell < row.length; cell++) {
            int[] codes =
                    BitSet.valueOf(new long[] {layout.domains[cell]}).stream().toArray();
            choices[cell] = new byte[codes.length];
            for (int i = 0; i < codes.length; i++) {
                choices[cell][i] = (byte) codes[i];
            }
        }
    }

    /** Returns whether anything changed. Half the moves start where a binding rule is broken, while one is. */
    boolean make() {
        size = 0;
        int cell = random.nextBoolean() ? costs.conflictDay(random) : random.nextInt(row.length);
        int kind = random.nextInt(100);
        if (kind < 15) {
            int code = choices[cell][random.nextInt(choices[cell].length)];
            for (int day = random.nextInt(3) == 0 ? random.nextInt(3) : 0; day >= 0; day--) {
                set(along(cell, day), code);
            }
        } else if (kind < 23) {
            swap(cell, along(cell, 1 + random.nextInt(7)), 1);
        } else if (kind < 30) {
            swap(cell, random.nextInt(row.length), 1);
        } else {
            // The same weekdays of two weeks: with every line filled, the cover stays as it is.
            int length = 1 + random.nextInt(1 + random.nextInt(LONGEST_SWAP));
            int first = along(cell, -random.nextInt(length));
            int other = sameWeekday(first);
            swap(first, other, length);
            if (kind >= 85) {
                // And another stretch of the same two weeks, which can give each its hours back.
                int further = random.nextInt(15) - 7;
                swap(along(first, further), along(other, further), 1 + random.nextInt(2));
            }
        }
        return size > 0;
    }

    private int sameWeekday(int cell) {
        int other = random.nextInt(row.length);
        return along(other, (cell - starts[cell]) % 7 - (other - starts[other]) % 7);
    }

    private int along(int cell, int days) {
        return starts[cell] + Math.floorMod(cell - starts[cell] + days, lengths[cell]);
    }

    private void swap(int one, int other, int length) {
        for (int day = 0; day < length; day++) {
            int a = along(one, day);
            int b = along(other, day);
            byte code = row[a];
            if (Alphabet.contains(layout.domains[a], row[b]) && Alphabet.contains(layout.domains[b], code)) {
                set(a, row[b]);
                set(b, code);
            }
        }
    }

    private void set(int cell, int code) {
        if (row[cell] != code && Alphabet.contains(layout.domains[cell], code)) {
            changed[size] = cell;
            before[size++] = row[cell];
            costs.set(cell, code);
        }
    }

    void takeBack() {
        while (size > 0) {
            size--;
            costs.set(changed[size], before[size]);
        }
    }
}
