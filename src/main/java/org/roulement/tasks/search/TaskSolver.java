package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.Caseload;
import org.roulement.tasks.check.Diary;
import org.roulement.tasks.check.Fault;

/** Gives out the tasks of a period. Pinned ones stay where they are. */
public final class TaskSolver {
    /** Past this much for each task, annealing finds little more. */
    private static final Duration PER_TASK = Duration.ofMillis(100);

    private TaskSolver() {}

    /** From scratch: the fewest unassigned, then the smallest spread, then the most comfort. */
    public static Outcome<TaskProposal> plan(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {
        return solve(new Caseload(unit, period), false, search, listener);
    }

    /** Takes away only the tasks that break a rule, and places those and the open ones with the fewest other changes. */
    public static Outcome<TaskProposal> mend(
            Unit unit, DateRange period, Search search, Consumer<TaskProposal> listener) {

        Caseload load = new Caseload(unit, period);
        Diary[] diaries = load.diaries();
        // A pin cannot hold someone who is away.
        Set<String> lost = IntStream.range(0, load.tasks.size())
                .filter(task -> load.tasks.get(task).pinned() && diaries[load.holder(task)].bar(task) == Fault.AWAY)
                .mapToObj(task -> load.tasks.get(task).id())
                .collect(Collectors.toSet());
        Unit freed = unit.with(TaskBook.of(unit)
                .withEachTask(task -> lost.contains(task.id()) ? task.givenTo(task.person(), false) : task));
        return solve(new Caseload(freed, period), true, search, listener);
    }

    private static Outcome<TaskProposal> solve(
            Caseload load, boolean mending, Search search, Consumer<TaskProposal> listener) {
        Board board = new Board(load, true);
        SplittableRandom random = new SplittableRandom(search.seed());
        if (mending) {
            board.set(IntStream.range(0, board.tasks).map(load::holder).toArray());
        }
        long touched = board.open().count();
        Duration time = min(search.remaining(), PER_TASK.multipliedBy(Math.max(3, touched)));
        Search working = search.part(time.multipliedBy(49).dividedBy(50));
        Filling filling = new Filling(board, random);
        int crowded = filling.fill(board.open(), person -> true, 0, time.dividedBy(100), working)
                ? 0
                : Crowding.leastOpen(load, random, working.part(time.dividedBy(10)));
        filling.fill(
                board.open(),
                person -> true,
                crowded,
                time.dividedBy(3),
                working.part(time.multipliedBy(3).dividedBy(5)));
        int leastOpen = crowded
                + (int) IntStream.range(0, board.tasks)
                        .filter(task -> board.holder[task] < 0 && board.takers[task].length == 0)
                        .count();
        Consumer<int[]> telling = holders -> listener.accept(TaskProposal.of(load, holders, leastOpen));
        telling.accept(board.holder);
        new Balancing(board, random, mending).run(working.part(working.remaining()), telling);
        // Balancing may have made room.
        filling.fill(board.open(), person -> true, 0, Duration.ZERO, working);
        return new Outcome.Found<>(TaskProposal.of(load, board.holder, leastOpen));
    }

    private static Duration min(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
