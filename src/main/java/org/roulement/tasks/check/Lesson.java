package org.roulement.tasks.check;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.PersonId;
import org.roulement.tasks.TaskBook;

/**
 * What one person is still to learn of one skill in one week.
 *
 * @param tasks those that need it, on dates when they do not have it
 * @param missing how many more of them they should stand beside
 */
public record Lesson(int person, List<Integer> tasks, int missing) {
    public static List<Lesson> wanted(TaskProblem problem) {
        List<Lesson> lessons = new ArrayList<>();
        Map<PersonId, Integer> ranks = problem.unit.ranks();
        TaskBook.of(problem.unit)
                .preferences()
                .forEach((id, preferences) -> preferences.learns().forEach((skill, weekly) -> {
                    int person = requireNonNull(ranks.get(id));
                    IntStream.range(0, problem.tasks.size())
                            .filter(task ->
                                    problem.tasks.get(task).kind().skills().contains(skill)
                                            && !problem.holds(person, skill, task)
                                            && problem.planning
                                                    .day(person, problem.workingDay(task))
                                                    .employed())
                            .boxed()
                            .collect(Collectors.groupingBy(
                                    task -> problem.tasks
                                            .get(task)
                                            .span()
                                            .workingDay()
                                            .with(DayOfWeek.MONDAY),
                                    TreeMap::new,
                                    Collectors.toList()))
                            .values()
                            .forEach(tasks -> lessons.add(new Lesson(
                                    person,
                                    tasks,
                                    Math.max(
                                            0,
                                            Math.min(weekly, tasks.size())
                                                    - (int) tasks.stream()
                                                            .filter(task -> id.equals(problem.tasks
                                                                    .get(task)
                                                                    .learner()))
                                                            .count()))));
                }));
        return lessons;
    }
}
