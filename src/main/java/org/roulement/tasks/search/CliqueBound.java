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
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/**
 * A lower bound on the tasks that must stay open. Two tasks conflict if nobody can take both: they overlap, or are too
 * far apart for one day, or too near for a night's rest. The tasks of a clique of conflicts each need a different
 * person, and a maximum bipartite matching says how many can have one.
 */
final class CliqueBound {
    private static final int ORDERS = 8;
    /** The faults that no third task can cure. Lunch is not one, since a third task can change whether it is due. */
    private static final Set<Fault> LASTING =
            EnumSet.of(Fault.BUSY, Fault.PRESENT, Fault.REST_BEFORE, Fault.REST_AFTER);

    private final TaskAssignment assignment;
    private final BitSet[] conflicts;

    private record Clique(BitSet tasks, int unmatched) {}

    /** Builds the conflict graph. The assignment must hold only what is fixed. */
    private CliqueBound(TaskAssignment assignment) {
        this.assignment = assignment;
        conflicts = Stream.generate(BitSet::new).limit(assignment.tasks).toArray(BitSet[]::new);
        for (int task : assignment.open().toArray()) {
            for (int other = task + 1;
                    other < assignment.tasks
                            && assignment.problem.start[other] < assignment.problem.end[task] + TimeSlot.DAY;
                    other++) {
                if (assignment.takers[other].length > 0 && excludes(task, other)) {
                    conflicts[task].set(other);
                    conflicts[other].set(task);
                }
            }
        }
    }

    private boolean excludes(int task, int other) {
        return Arrays.stream(assignment.takers[task])
                .filter(person -> assignment.canTake(person, other))
                .allMatch(person -> {
                    PersonSchedule schedule = assignment.schedules[person];
                    schedule.add(task);
                    Fault fault = schedule.obstacle(other);
                    schedule.remove(task);
                    return LASTING.contains(fault);
                });
    }

    /**
     * The bound, among the tasks that somebody could take alone: the sum of the unmatched tasks of disjoint cliques.
     */
    static int leastOpen(TaskProblem problem, SplittableRandom random, Search search) {
        CliqueBound bound = new CliqueBound(new TaskAssignment(problem, true));
        List<Clique> cliques = bound.assignment
                .open()
                .boxed()
                .flatMap(task -> Collections.nCopies(ORDERS, task).stream())
                .takeWhile(task -> !search.isOver())
                .map(task -> bound.around(task, random))
                .filter(clique -> clique.unmatched() > 0)
                .sorted(Comparator.comparingInt(clique -> -clique.unmatched()))
                .toList();
        BitSet counted = new BitSet();
        int total = 0;
        for (Clique clique : cliques) {
            clique.tasks().andNot(counted);
            int unmatched = bound.unmatched(clique.tasks());
            if (unmatched > 0) {
                total += unmatched;
                counted.or(clique.tasks());
            }
        }
        return total;
    }

    /** Grows a clique greedily from one task, each time by the task that leaves most candidates, with some noise. */
    private Clique around(int task, SplittableRandom random) {
        BitSet clique = new BitSet();
        BitSet choice = (BitSet) conflicts[task].clone();
        clique.set(task);
        while (!choice.isEmpty()) {
            int best = -1;
            double most = -1;
            for (int next = choice.nextSetBit(0); next >= 0; next = choice.nextSetBit(next + 1)) {
                BitSet left = (BitSet) choice.clone();
                left.and(conflicts[next]);
                double score = left.cardinality() + 3 * random.nextDouble();
                best = score > most ? next : best;
                most = Math.max(most, score);
            }
            clique.set(best);
            choice.and(conflicts[best]);
        }
        return new Clique(clique, unmatched(clique));
    }

    private int unmatched(BitSet tasks) {
        int[] taskOf = new int[assignment.schedules.length];
        Arrays.fill(taskOf, -1);
        return (int) tasks.stream()
                .filter(task -> !match(task, taskOf, new BitSet()))
                .count();
    }

    /** Seeks an augmenting path from a task (Kuhn's algorithm). */
    private boolean match(int task, int[] taskOf, BitSet seen) {
        for (int person : assignment.takers[task]) {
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
