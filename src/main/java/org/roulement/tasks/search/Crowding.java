package org.roulement.tasks.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.roulement.core.base.TimeSlot;
import org.roulement.engine.Search;
import org.roulement.tasks.check.Caseload;
import org.roulement.tasks.check.Diary;
import org.roulement.tasks.check.Fault;

/**
 * A floor under the tasks that must stay open. Tasks of which nobody can take two, because they overlap, are too far apart
 * for one day or too near for a night's rest, each need a different person. A matching says how many can have one.
 */
final class Crowding {
    private static final int ORDERS = 8;
    /** Lunch is left out: a third task can change whether it is due. */
    private static final Set<Fault> LASTING =
            EnumSet.of(Fault.BUSY, Fault.PRESENT, Fault.REST_BEFORE, Fault.REST_AFTER);

    private final Board board;
    private final BitSet[] rivals;

    private record Crowd(BitSet tasks, int unmatched) {}

    /** For a board that holds only what is fixed. */
    private Crowding(Board board) {
        this.board = board;
        rivals = Stream.generate(BitSet::new).limit(board.tasks).toArray(BitSet[]::new);
        for (int task : board.open().toArray()) {
            for (int other = task + 1;
                    other < board.tasks && board.load.start[other] < board.load.end[task] + TimeSlot.DAY;
                    other++) {
                if (board.takers[other].length > 0 && excludes(task, other)) {
                    rivals[task].set(other);
                    rivals[other].set(task);
                }
            }
        }
    }

    private boolean excludes(int task, int other) {
        return Arrays.stream(board.takers[task])
                .filter(person -> board.canTake(person, other))
                .allMatch(person -> {
                    Diary diary = board.diaries[person];
                    diary.add(task);
                    Fault fault = diary.obstacle(other);
                    diary.remove(task);
                    return LASTING.contains(fault);
                });
    }

    /** Among the tasks that somebody could take alone. Crowds that share no task add up. */
    static int leastOpen(Caseload load, SplittableRandom random, Search search) {
        Crowding crowding = new Crowding(new Board(load, true));
        List<Crowd> crowds = crowding.board
                .open()
                .boxed()
                .flatMap(task -> Collections.nCopies(ORDERS, task).stream())
                .takeWhile(task -> !search.isOver())
                .map(task -> crowding.around(task, random))
                .filter(crowd -> crowd.unmatched() > 0)
                .sorted(Comparator.comparingInt(crowd -> -crowd.unmatched()))
                .toList();
        BitSet counted = new BitSet();
        int total = 0;
        for (Crowd crowd : crowds) {
            crowd.tasks().andNot(counted);
            int unmatched = crowding.unmatched(crowd.tasks());
            if (unmatched > 0) {
                total += unmatched;
                counted.or(crowd.tasks());
            }
        }
        return total;
    }

    /** Grows a crowd from one task, each time with about the one that leaves most to choose from. */
    private Crowd around(int task, SplittableRandom random) {
        BitSet crowd = new BitSet();
        BitSet choice = (BitSet) rivals[task].clone();
        crowd.set(task);
        while (!choice.isEmpty()) {
            int best = -1;
            double most = -1;
            for (int next = choice.nextSetBit(0); next >= 0; next = choice.nextSetBit(next + 1)) {
                BitSet left = (BitSet) choice.clone();
                left.and(rivals[next]);
                double score = left.cardinality() + 3 * random.nextDouble();
                best = score > most ? next : best;
                most = Math.max(most, score);
            }
            crowd.set(best);
            choice.and(rivals[best]);
        }
        return new Crowd(crowd, unmatched(crowd));
    }

    private int unmatched(BitSet tasks) {
        int[] taskOf = new int[board.diaries.length];
        Arrays.fill(taskOf, -1);
        return (int) tasks.stream()
                .filter(task -> !match(task, taskOf, new BitSet()))
                .count();
    }

    private boolean match(int task, int[] taskOf, BitSet seen) {
        for (int person : board.takers[task]) {
            if (!seen.get(person)) {
                seen.set(person);
                if (taskOf[person] < 0 || match(taskOf[person], taskOf, seen)) {
                    taskOf[person] = task;
                    return true;
                }
            }
        }
        return false;
    }
}
