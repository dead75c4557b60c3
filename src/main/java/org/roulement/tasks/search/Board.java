package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.tasks.check.Caseload;
import org.roulement.tasks.check.Diary;
import org.roulement.tasks.check.Fault;

/** Who has which task, as a search changes it. Between moves every diary keeps its rules, unless what is fixed breaks them. */
final class Board {
    final Caseload load;
    final Diary[] diaries;
    final int tasks;
    /** For each task, those who could take it if they had nothing but what is fixed. */
    final int[][] takers;

    final int[] holder;
    private final boolean[] pinned;
    private final BitSet[] able;

    Board(Caseload load, boolean keepsPins) {
        this.load = load;
        diaries = load.diaries();
        tasks = load.tasks.size();
        holder = new int[tasks];
        pinned = new boolean[tasks];
        Arrays.fill(holder, -1);
        for (int task = 0; task < tasks; task++) {
            pinned[task] = keepsPins && load.tasks.get(task).pinned();
            if (pinned[task]) {
                give(task, load.holder(task));
            }
        }
        takers = IntStream.range(0, tasks)
                .mapToObj(task -> IntStream.range(0, diaries.length)
                        .filter(person -> !pinned[task] && diaries[person].obstacle(task) == Fault.NONE)
                        .toArray())
                .toArray(int[][]::new);
        able = Stream.generate(BitSet::new).limit(diaries.length).toArray(BitSet[]::new);
        IntStream.range(0, tasks)
                .forEach(task -> Arrays.stream(takers[task]).forEach(person -> able[person].set(task)));
    }

    boolean isFixed(int item) {
        return item >= tasks || pinned[item];
    }

    boolean canTake(int person, int task) {
        return able[person].get(task);
    }

    IntStream takeableBy(int person) {
        return able[person].stream();
    }

    /** To nobody with -1. Nothing is checked. */
    void give(int task, int person) {
        if (holder[task] >= 0) {
            diaries[holder[task]].remove(task);
        }
        holder[task] = person;
        if (person >= 0) {
            diaries[person].add(task);
        }
    }

    /** Sets the board to an assignment, less the tasks that have to go for it to keep the rules. */
    void set(int[] people) {
        for (int task = 0; task < tasks; task++) {
            if (!pinned[task]) {
                give(task, people[task] >= 0 && canTake(people[task], task) ? people[task] : -1);
            }
        }
        Arrays.stream(diaries).forEach(this::trim);
    }

    /** Losing a task can end a day's right to lunch, and so lengthen a week that was already passed. */
    private void trim(Diary diary) {
        int day = 0;
        while (day < diary.days()) {
            int culprit = diary.fault(day) == Fault.NONE ? -1 : culprit(diary, day);
            if (culprit >= 0) {
                give(culprit, -1);
            }
            day = culprit >= 0 ? 0 : day + 1;
        }
    }

    /** A task whose loss alone mends the day, if there is one. */
    private int culprit(Diary diary, int day) {
        int[] movable = IntStream.range(0, diary.count(day))
                .map(index -> diary.item(day, index))
                .filter(item -> !isFixed(item))
                .toArray();
        for (int task : movable) {
            diary.remove(task);
            boolean mended = diary.fault(day) == Fault.NONE;
            diary.add(task);
            if (mended) {
                return task;
            }
        }
        return movable.length == 0 ? -1 : movable[movable.length - 1];
    }

    /** The tasks that nobody has, and somebody could. */
    IntStream open() {
        return IntStream.range(0, tasks).filter(task -> holder[task] < 0 && takers[task].length > 0);
    }
}
