package org.roulement.cycles.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.local.IncrementalCost;

/**
 * The neighbourhood of {@link CycleAnnealing}: random changes and swaps in a cycle's days, which all who follow it then
 * work, or in the days that one person takes off. The last move can be taken back.
 */
final class Moves {
    private static final int LONGEST_SWAP = 9;
    private static final int PERCENT_ON_OWN_DAYS = 60;

    private final long[] domains;
    private final IncrementalCost costs;
    private final SplittableRandom random;
    private final byte[] row;
    private final byte rest;
    private final byte[][] choices;
    /**
     * For each cell: where its cycle's days start, how many they are, and how many people take days of their own from
     * them.
     */
    private final int[] starts;

    private final int[] lengths;
    private final int[] takers;
    /** For each cell of a person's own: whether they take it off. It holds on while the cycle rests there. */
    private final boolean[] taken;

    private final int[] changed;
    private final byte[] before;
    private final boolean[] takenBefore;
    private int size;

    Moves(Layout layout, IncrementalCost costs, SplittableRandom random) {
        CycleProblem problem = layout.problem;
        domains = layout.domains;
        this.costs = costs;
        this.random = random;
        row = costs.row();
        rest = problem.lived.timeline().alphabet().rest();
        starts = new int[row.length];
        lengths = new int[row.length];
        takers = new int[row.length];
        for (int spec = 0; spec < problem.specs.size(); spec++) {
            Arrays.fill(starts, problem.start(spec), problem.start(spec + 1), problem.start(spec));
            Arrays.fill(
                    lengths,
                    problem.start(spec),
                    problem.start(spec + 1),
                    problem.specs.get(spec).cycle.length());
            Arrays.fill(
                    takers,
                    problem.start(spec),
                    problem.start(spec + 1),
                    problem.specs.get(spec).courses.size() - 1);
        }
        changed = new int[4 * LONGEST_SWAP * (Arrays.stream(takers).max().orElse(0) + 1)];
        before = new byte[changed.length];
        takenBefore = new boolean[changed.length];
        taken = new boolean[row.length];
        choices = new byte[row.length][];
        for (int cell = 0; cell < row.length; cell++) {
            int[] codes = BitSet.valueOf(new long[] {domains[cell]}).stream().toArray();
            choices[cell] = new byte[codes.length];
            for (int i = 0; i < codes.length; i++) {
                choices[cell][i] = (byte) codes[i];
            }
            taken[cell] = row[cell] == rest && row[drawn(cell)] != rest;
            if (isOwn(cell)) {
                costs.set(cell, ownCode(cell));
            }
        }
    }

    /** Returns whether anything changed. Half the moves start where a binding rule is broken, while one is. */
    boolean make() {
        size = 0;
        int cell = random.nextBoolean() ? costs.conflictDay(random) : random.nextInt(row.length);
        if (isOwn(cell) && random.nextInt(100) < PERCENT_ON_OWN_DAYS) {
            moveOwnDays(cell);
        } else {
            moveDays(drawn(cell));
        }
        return size > 0;
    }

    private void moveDays(int cell) {
        int kind = random.nextInt(100);
        if (kind < 15) {
            int code = choices[cell][random.nextInt(choices[cell].length)];
            for (int day = random.nextInt(3) == 0 ? random.nextInt(3) : 0; day >= 0; day--) {
                redraw(along(cell, day), code);
            }
        } else if (kind < 23) {
            swap(cell, along(cell, 1 + random.nextInt(7)), 1);
        } else if (kind < 30) {
            swap(cell, drawn(random.nextInt(row.length)), 1);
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
    }

    /** Takes or gives back a day or a few, and mostly does the opposite elsewhere, which keeps the hours. */
    private void moveOwnDays(int cell) {
        int length = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1;
        boolean take = !taken[cell];
        int kind = random.nextInt(100);
        int first = along(cell, -random.nextInt(length));
        for (int day = 0; day < length; day++) {
            take(along(first, day), take);
        }
        if (kind >= 20) {
            int other = along(cell, kind < 45 ? random.nextInt(13) - 6 : random.nextInt(lengths[cell]));
            for (int tried = 0;
                    tried < lengths[cell] && (other == cell || taken[other] != take || row[drawn(other)] == rest);
                    tried++) {
                other = along(other, 1);
            }
            for (int day = 0; day < length; day++) {
                take(along(other, day), !take);
            }
        }
    }

    private boolean isOwn(int cell) {
        return cell >= starts[cell] + lengths[cell] && cell < starts[cell] + lengths[cell] * (takers[cell] + 1);
    }

    /** The cycle's own cell for the same day. */
    private int drawn(int cell) {
        return starts[cell] + (cell - starts[cell]) % lengths[cell];
    }

    private int sameWeekday(int cell) {
        int other = drawn(random.nextInt(row.length));
        return along(other, (cell - starts[cell]) % 7 - (other - starts[other]) % 7);
    }

    /** So many days on, for the same person. */
    private int along(int cell, int days) {
        int day = (cell - starts[cell]) % lengths[cell];
        return cell - day + Math.floorMod(day + days, lengths[cell]);
    }

    /** Within one cycle, people's own days go with the days that they were taken from. */
    private void swap(int one, int other, int length) {
        for (int day = 0; day < length; day++) {
            int a = along(one, day);
            int b = along(other, day);
            byte code = row[a];
            if (code != row[b] && Alphabet.contains(domains[a], row[b]) && Alphabet.contains(domains[b], code)) {
                draw(a, row[b]);
                draw(b, code);
                if (starts[a] == starts[b]) {
                    for (int own = lengths[a]; own <= lengths[a] * takers[a]; own += lengths[a]) {
                        boolean was = taken[a + own];
                        take(a + own, taken[b + own]);
                        take(b + own, was);
                    }
                } else {
                    follow(a);
                    follow(b);
                }
            }
        }
    }

    private void redraw(int cell, int code) {
        if (row[cell] != code && Alphabet.contains(domains[cell], code)) {
            draw(cell, code);
            follow(cell);
        }
    }

    private void draw(int cell, int code) {
        remember(cell);
        costs.set(cell, code);
    }

    private void follow(int cell) {
        for (int own = lengths[cell]; own <= lengths[cell] * takers[cell]; own += lengths[cell]) {
            take(cell + own, taken[cell + own]);
        }
    }

    private void take(int cell, boolean off) {
        remember(cell);
        taken[cell] = off;
        costs.set(cell, ownCode(cell));
    }

    private int ownCode(int cell) {
        byte code = row[drawn(cell)];
        return taken[cell] || !Alphabet.contains(domains[cell], code) ? rest : code;
    }

    private void remember(int cell) {
        changed[size] = cell;
        before[size] = row[cell];
        takenBefore[size++] = taken[cell];
    }

    void takeBack() {
        while (size > 0) {
            size--;
            taken[changed[size]] = takenBefore[size];
            costs.set(changed[size], before[size]);
        }
    }
}
