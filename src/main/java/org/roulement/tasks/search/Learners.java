package org.roulement.tasks.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.Lesson;
import org.roulement.tasks.check.PersonSchedule;
import org.roulement.tasks.check.TaskProblem;

/** Chooses the tasks that learners stand beside. */
final class Learners {
    private Learners() {}

    /** The unit without the period's learners that a search may place again, and those who can no longer come. */
    static Unit lifted(Unit unit, DateRange period, boolean keeping) {
        TaskBook book = TaskBook.of(unit);
        if (book.tasksIn(period).stream().allMatch(task -> task.learner() == null)) {
            return unit;
        }
        TaskProblem problem = new TaskProblem(unit, period);
        PersonSchedule[] schedules = problem.schedules();
        Map<PersonId, Integer> ranks = problem.unit.ranks();
        Set<String> lifted = new HashSet<>();
        for (int index = 0; index < problem.tasks.size(); index++) {
            Task task = problem.tasks.get(index);
            PersonId learner = task.learner();
            if (learner != null
                    && (schedules[requireNonNull(ranks.get(learner))].absence(index) != Fault.NONE
                            || (!keeping
                                    && !task.pinned()
                                    && !Collections.disjoint(
                                            book.preferencesOf(learner).learns().keySet(),
                                            task.kind().skills())))) {
                lifted.add(task.id());
            }
        }
        return problem.unit.with(book.withEachTask(task -> lifted.contains(task.id()) ? task.withLearner(null) : task));
    }

    /**
     * A unit with learners on some of the tasks that have holders, where they fit into an assignment. Its schedules
     * then hold tasks that are not their people's, and can be searched no further.
     */
    static Unit placed(Unit unit, TaskAssignment assignment, int[] holders) {
        TaskProblem problem = assignment.problem;
        Map<String, PersonId> learners = new HashMap<>();
        for (Lesson lesson : Lesson.wanted(problem)) {
            PersonSchedule schedule = assignment.schedules[lesson.person()];
            for (int left = lesson.missing(); left > 0; left--) {
                lesson.tasks().stream()
                        .filter(task -> holders[task] >= 0
                                && holders[task] != lesson.person()
                                && problem.tasks.get(task).learner() == null
                                && !learners.containsKey(problem.tasks.get(task).id())
                                && cost(schedule, task) < Integer.MAX_VALUE)
                        .min(Comparator.comparingInt(task -> cost(schedule, task)))
                        .ifPresent(task -> {
                            schedule.add(task);
                            learners.put(
                                    problem.tasks.get(task).id(),
                                    problem.unit.people().get(lesson.person()).id());
                        });
            }
        }

        return unit.with(TaskBook.of(unit)
                .withEachTask(
                        task -> learners.containsKey(task.id()) ? task.withLearner(learners.get(task.id())) : task));
    }

    /** The minutes that it adds to their day, and a whole day more if it brings them in. */
    private static int cost(PersonSchedule schedule, int task) {
        int day = schedule.dayOf(task);
        int before = schedule.works(day) ? schedule.presence(day) : -TimeSlot.DAY;
        schedule.add(task);
        int cost = schedule.absence(task) == Fault.NONE && schedule.fault(day) == Fault.NONE
                ? schedule.presence(day) - before
                : Integer.MAX_VALUE;
        schedule.remove(task);
        return cost;
    }
}
