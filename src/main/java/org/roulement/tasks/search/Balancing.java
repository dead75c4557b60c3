package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.engine.Search;
import org.roulement.tasks.check.Caseload;
import org.roulement.tasks.check.Diary;
import org.roulement.tasks.check.Fault;

/**
 * Anneals an assignment towards the smallest spread, then the fewest nights, long days and tasks out of their trade. Every
 * move hands some tasks between two people, so none is ever left open.
 */
final class Balancing {
    private static final double HOTTEST = 3000;
    private static final double COLDEST = 2;
    /** In a mend, no evenness is worth one more change. */
    private static final double CHANGE = 1e9;

    private static final long LONG_DAY = 1L << 16;
    private static final long NIGHT = 1L << 32;

    private final Board board;
    private final Caseload load;
    private final SplittableRandom random;
    private final boolean mending;
    private final int[] movable;
    private final int[] counted;
    /** Task time less target. */
    private final int[] over;

    private final boolean[][] outOfTrade;
    private final int[] moved;
    private final int[] movedFrom;
    private int size;
    private int changes;
    /** Nights, then long days, then tasks out of their trade, as the digits of one number. */
    private long discomfort;

    private long[] bestScore = {Long.MAX_VALUE};
    private int[] best;

    Balancing(Board board, SplittableRandom random, boolean mending) {
        this.board = board;
        this.random = random;
        this.mending = mending;
        load = board.load;
        movable = IntStream.range(0, board.tasks)
                .filter(task -> board.holder[task] >= 0 && board.takers[task].length > 1)
                .toArray();
        counted = IntStream.range(0, load.people())
                .filter(person -> board.takeableBy(person).findAny().isPresent()
                        || Arrays.stream(board.holder).anyMatch(holder -> holder == person))
                .toArray();
        over = Arrays.stream(load.targets()).map(target -> -target).toArray();
        outOfTrade = new boolean[load.people()][board.tasks];
        for (int task = 0; task < board.tasks; task++) {
            for (int person : board.takers[task]) {
                outOfTrade[person][task] = load.isOutOfTrade(person, task);
            }
            if (board.holder[task] >= 0) {
                over[board.holder[task]] += load.length(task);
            }
        }
        moved = new int[board.tasks];
        movedFrom = new int[board.tasks];
        best = board.holder.clone();
    }

    /** Leaves the board at its best. */
    void run(Search search, Consumer<int[]> listener) {
        keep();
        int[] told = best;
        for (long round = 1; movable.length > 0 && !search.isOver(); round++) {
            double temperature = HOTTEST * Math.pow(COLDEST / HOTTEST, search.progress());
            for (int step = 0; step < 2000; step++) {
                step(temperature);
            }
            if (round % 500 == 0 && !Arrays.equals(told, best)) {
                told = best;
                listener.accept(best);
            }
        }
        board.set(best);
    }

    private void step(double temperature) {
        int task = movable[random.nextInt(movable.length)];
        int from = board.holder[task];
        int to = board.takers[task][random.nextInt(board.takers[task].length)];
        size = 0;
        if (from == to || !propose(task, from, to)) {
            return;
        }
        int handed = 0;
        int changed = 0;
        long felt = 0;
        for (int i = 0; i < size; i++) {
            int each = moved[i];
            int taker = movedFrom[i] == from ? to : from;
            handed += taker == to ? load.length(each) : -load.length(each);
            changed += mending ? change(each, taker) - change(each, movedFrom[i]) : 0;
            felt += (outOfTrade[taker][each] ? 1 : 0) - (outOfTrade[movedFrom[i]][each] ? 1 : 0);
        }
        // Discomfort weighs in proportion to the temperature: it leans on every choice, and never freezes one.
        double room = -Math.log(random.nextDouble())
                - (CHANGE * changed + 2.0 * handed * (handed + over[to] - over[from])) / temperature
                - felt;
        if (room < -4) {
            return;
        }
        long before = discomfort(from) + discomfort(to);
        hand(from, to);
        long worse = isSound(from) && isSound(to) ? discomfort(from) + discomfort(to) - before : Long.MAX_VALUE;
        if (worse == Long.MAX_VALUE || weight(before + worse) - weight(before) > room) {
            hand(from, to);
            return;
        }
        over[from] -= handed;
        over[to] += handed;
        changes += changed;
        discomfort += worse + felt;
        keep();
    }

    private int change(int task, int person) {
        return load.holder(task) >= 0 && load.holder(task) != person ? 1 : 0;
    }

    private static long weight(long discomfort) {
        return 4 * (discomfort / NIGHT) + 2 * (discomfort % NIGHT / LONG_DAY);
    }

    /** The task, against what it would overlap; with that, sometimes more tasks of either person, or their whole days. */
    private boolean propose(int task, int from, int to) {
        Diary giver = board.diaries[from];
        Diary taker = board.diaries[to];
        int day = taker.dayOf(task);
        int kind = random.nextInt(16);
        if (kind == 0) {
            return addAll(giver, giver.dayOf(task), to, item -> true)
                    && addAll(taker, day, from, item -> true)
                    && size > 0;
        }
        add(task);
        if (!addAll(taker, day, from, item -> taker.clash(item, task))) {
            return false;
        }
        for (int more = kind < 5 ? 0 : kind < 11 ? 1 : kind < 14 ? 2 : 3; more > 0; more--) {
            boolean back = more == 1 || random.nextBoolean();
            int other = any(back ? taker : giver, day);
            if (other >= 0 && !board.isFixed(other) && board.canTake(back ? from : to, other)) {
                add(other);
            }
        }
        return true;
    }

    private int any(Diary diary, int near) {
        for (int attempt = 0; attempt < 4; attempt++) {
            int day = near - 4 + random.nextInt(9);
            if (diary.count(day) > 0) {
                return diary.item(day, random.nextInt(diary.count(day)));
            }
        }
        return -1;
    }

    private boolean addAll(Diary diary, int day, int taker, IntPredicate wanted) {
        for (int i = 0; i < diary.count(day); i++) {
            int item = diary.item(day, i);
            if (!board.isFixed(item) && wanted.test(item)) {
                if (!board.canTake(taker, item)) {
                    return false;
                }
                add(item);
            }
        }
        return true;
    }

    private void add(int task) {
        for (int i = 0; i < size; i++) {
            if (moved[i] == task) {
                return;
            }
        }
        moved[size] = task;
        movedFrom[size++] = board.holder[task];
    }

    /** Done twice, it changes nothing. */
    private void hand(int one, int other) {
        for (int i = 0; i < size; i++) {
            board.give(moved[i], board.holder[moved[i]] == one ? other : one);
        }
    }

    private boolean isSound(int person) {
        Diary diary = board.diaries[person];
        for (int i = 0; i < size; i++) {
            if (diary.fault(diary.dayOf(moved[i])) != Fault.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Of the days that the move touches. */
    private long discomfort(int person) {
        Diary diary = board.diaries[person];
        long total = 0;
        long seen = 0;
        for (int i = 0; i < size; i++) {
            int day = diary.dayOf(moved[i]);
            // A move spans fewer days than a long has bits.
            if ((seen & (1L << day)) == 0) {
                total += (diary.isNight(day) ? NIGHT : 0) + (diary.isLong(day) ? LONG_DAY : 0);
                seen |= 1L << day;
            }
        }
        return total;
    }

    private void keep() {
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int person : counted) {
            highest = Math.max(highest, over[person]);
            lowest = Math.min(lowest, over[person]);
        }
        long[] score = {changes, (long) highest - lowest, discomfort};
        if (Arrays.compare(score, bestScore) < 0) {
            bestScore = score;
            best = board.holder.clone();
        }
    }
}
