package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.roulement.tasks.check.Caseload;
import org.roulement.tasks.check.Diary;
import org.roulement.tasks.check.Fault;

/** Works out which of someone's tasks must go for them to take another, by following the rule that is broken. */
final class Ejection {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    private final Board board;
    private final IntUnaryOperator price;
    private final int[] ejected;
    private int size;
    private long cost;

    Ejection(Board board, IntUnaryOperator price) {
        this.board = board;
        this.price = price;
        ejected = new int[board.tasks];
    }

    /** The price of the tasks that must go, unless it is above {@code ceiling}. The diary is left as it was. */
    long cost(int task, int person, long ceiling) {
        Diary diary = board.diaries[person];
        int day = diary.dayOf(task);
        size = 0;
        cost = 0;
        diary.add(task);
        Fault fault = diary.fault(day);
        while (fault != Fault.NONE && cost <= ceiling && eject(diary, victim(diary, day, task, fault))) {
            fault = diary.fault(day);
        }
        boolean sound = fault == Fault.NONE && cost <= ceiling;
        for (int i = 0; i < size && sound; i++) {
            sound = diary.fault(diary.dayOf(ejected[i])) == Fault.NONE;
        }
        diary.remove(task);
        for (int i = 0; i < size; i++) {
            diary.add(ejected[i]);
        }
        return sound ? cost : IMPOSSIBLE;
    }

    /** Those of the last call. */
    int[] ejected() {
        return Arrays.copyOf(ejected, size);
    }

    private boolean eject(Diary diary, int item) {
        if (item < 0 || board.isFixed(item)) {
            return false;
        }
        diary.remove(item);
        ejected[size++] = item;
        cost += price.applyAsInt(item);
        return true;
    }

    private int victim(Diary diary, int day, int task, Fault fault) {
        return switch (fault) {
            case BUSY -> clashing(diary, day, task);
            case PRESENT, WORKED -> furthest(diary, day, task);
            case LUNCH -> cheapest(diary, day, task);
            case REST_BEFORE -> {
                int before = diary.count(day - 1) > 0 ? day - 1 : day - 2;
                yield diary.count(before) == 0 ? -1 : diary.item(before, diary.count(before) - 1);
            }
            case REST_AFTER -> {
                int after = diary.count(day + 1) > 0 ? day + 1 : day + 2;
                yield diary.count(after) == 0 ? -1 : diary.item(after, 0);
            }
            case WEEK -> ofLightestDay(diary, diary.monday(day), diary.monday(day) + 6, task);
            case WEEKLY_REST -> ofLightestDay(diary, day - 3, day + 3, task);
            case NONE, SKILL, AWAY, OFF_SHIFT -> -1;
        };
    }

    private static int clashing(Diary diary, int day, int task) {
        for (int near = day - 1; near <= day + 1; near++) {
            for (int i = 0; i < diary.count(near); i++) {
                if (diary.item(near, i) != task && diary.clash(task, diary.item(near, i))) {
                    return diary.item(near, i);
                }
            }
        }
        return -1;
    }

    private int furthest(Diary diary, int day, int task) {
        int first = diary.item(day, 0);
        int last = diary.item(day, diary.count(day) - 1);
        Caseload load = board.load;
        boolean early = last == task
                || board.isFixed(last)
                || (!board.isFixed(first) && load.start[task] - load.start[first] > load.end[last] - load.end[task]);
        int item = early ? first : last;
        return item == task ? -1 : item;
    }

    private int cheapest(Diary diary, int day, int task) {
        int best = -1;
        for (int i = 0; i < diary.count(day); i++) {
            int item = diary.item(day, i);
            if (item != task && !board.isFixed(item) && (best < 0 || price.applyAsInt(item) < price.applyAsInt(best))) {
                best = item;
            }
        }
        return best;
    }

    private int ofLightestDay(Diary diary, int from, int to, int task) {
        int best = -1;
        long least = IMPOSSIBLE;
        for (int day = from; day <= to; day++) {
            long total = diary.count(day) == 0 ? IMPOSSIBLE : 0;
            for (int i = 0; i < diary.count(day) && total < IMPOSSIBLE; i++) {
                int item = diary.item(day, i);
                total = item == task || board.isFixed(item) ? IMPOSSIBLE : total + price.applyAsInt(item);
            }
            if (total < least) {
                least = total;
                best = diary.item(day, 0);
            }
        }
        return best;
    }
}
