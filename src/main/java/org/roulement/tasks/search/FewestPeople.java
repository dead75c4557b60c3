package org.roulement.tasks.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.check.TaskProblem;

/**
 * Finds how few of a unit's people could do a period's tasks, ignoring pins: the shift minimisation personnel task
 * scheduling problem. {@link LagrangianCover} removes people for as long as its answers keep every rule. If one breaks
 * a rule on hours or rests, {@link EjectionSearch} goes on from the last that did not.
 */
public final class FewestPeople {
    private static final int MOST_AGENCY = 100;

    private final TaskAssignment assignment;
    private final Search search;
    private final SplittableRandom random;
    private int[] best;

    private FewestPeople(TaskProblem problem, Search search) {
        assignment = new TaskAssignment(problem, false);
        assignment.tighten();
        this.search = search;
        random = new SplittableRandom(search.seed());
        best = assignment.holder.clone();
    }

    public static Outcome<Crew> of(Unit unit, DateRange period, Search search) {
        FewestPeople fewest = new FewestPeople(new TaskProblem(unit, period), search);
        if (fewest.assignment.open().findAny().isPresent() && !fewest.reduceByLagrangian()) {
            fewest.reduceByEjection();
        }
        Crew crew = fewest.crew();
        return crew.people().size() == crew.bound() ? new Outcome.Best<>(crew) : new Outcome.Found<>(crew);
    }

    /**
     * The fewest agency staff for some tasks. They work on the unit's terms and under its law, and bring whatever
     * skills those need.
     */
    public static Crew agency(Unit unit, DateRange period, List<Task> tasks, IntFunction<String> name, Search search) {
        List<String> skills = tasks.stream()
                .flatMap(task -> task.kind().skills().stream())
                .distinct()
                .toList();
        Unit hired = Unit.empty(unit.name(), unit.start())
                .edit()
                .zone(unit.zone())
                .law(unit.law())
                .lawValues(unit.lawValues())
                .people(IntStream.rangeClosed(1, Math.min(MOST_AGENCY, tasks.size()))
                        .mapToObj(number ->
                                Person.named(new PersonId("a" + number), "").withSkills(skills, Map.of()))
                        .toList())
                .build()
                .with(TaskBook.EMPTY
                        .withTerms(TaskBook.of(unit).terms())
                        .withTasks(tasks.stream()
                                .map(task -> Task.open(task.id(), task.kind(), task.span(), task.project()))
                                .toList()));
        Crew crew = of(hired, period, search).proposal().orElseThrow();
        return new Crew(
                crew.unit()
                        .withPeople(person ->
                                person.withName(name.apply(crew.people().indexOf(person.id()) + 1))),
                crew.people(),
                crew.bound(),
                crew.left());
    }

    /**
     * Removes people one at a time. Returns false if no cover was found, or one broke a rule that
     * {@link LagrangianCover} ignores.
     */
    private boolean reduceByLagrangian() {
        LagrangianCover lagrangian = new LagrangianCover(assignment, random);
        int bound = bound(assignment.open());
        Optional<int[]> found = lagrangian.cover(search.part(search.remaining().dividedBy(4)));
        boolean lawful = false;
        while (found.isPresent()) {
            assignment.set(found.get());
            lawful = assignment.open().findAny().isEmpty();
            if (!lawful) {
                return false;
            }
            best = assignment.holder.clone();
            if (team().length == bound) {
                return true;
            }
            while (lagrangian.people() >= team().length) {
                lagrangian.shrink();
            }
            found = lagrangian.cover(search);
        }
        return lawful;
    }

    /** Tries to do without each person in turn, the least busy first, with more patience each time that none can go. */
    private void reduceByEjection() {
        assignment.set(best);
        EjectionSearch ejectionSearch = new EjectionSearch(assignment, random);
        ejectionSearch.fill(
                assignment.open(),
                person -> true,
                0,
                search.remaining().dividedBy(10),
                search.part(search.remaining().dividedBy(3)));
        best = assignment.holder.clone();
        int[] placed = IntStream.range(0, assignment.tasks)
                .filter(task -> best[task] >= 0)
                .toArray();
        int bound = bound(Arrays.stream(placed));
        for (Duration patience = Duration.ofMillis(5);
                team().length > bound && !search.isOver();
                patience = patience.multipliedBy(2)) {
            for (int person : team()) {
                Set<Integer> others = Arrays.stream(team())
                        .filter(other -> other != person)
                        .boxed()
                        .collect(Collectors.toCollection(HashSet::new));
                if (search.isOver() || others.size() == team().length) {
                    continue;
                }
                assignment.set(Arrays.stream(best)
                        .map(holder -> holder == person ? -1 : holder)
                        .toArray());
                if (new EjectionSearch(assignment, random)
                        .fill(
                                Arrays.stream(placed).filter(task -> assignment.holder[task] < 0),
                                others::contains,
                                0,
                                patience,
                                search)) {
                    best = assignment.holder.clone();
                }
            }
        }
    }

    /** Those who have a task in the best answer, the least busy first. */
    private int[] team() {
        int[] time = new int[assignment.schedules.length];
        IntStream.range(0, assignment.tasks)
                .filter(task -> best[task] >= 0)
                .forEach(task -> time[best[task]] += assignment.problem.length(task));
        return IntStream.range(0, time.length)
                .filter(person -> time[person] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(person -> time[person]))
                .mapToInt(person -> person)
                .toArray();
    }

    private int bound(IntStream tasks) {
        Map<Integer, Integer> steps = new TreeMap<>();
        tasks.forEach(task -> {
            steps.merge(assignment.problem.start[task], 1, Integer::sum);
            steps.merge(assignment.problem.end[task], -1, Integer::sum);
        });
        int[] running = steps.values().stream().mapToInt(step -> step).toArray();
        Arrays.parallelPrefix(running, Integer::sum);
        return Arrays.stream(running).max().orElse(0);
    }

    private Crew crew() {
        TaskProblem problem = assignment.problem;
        return new Crew(
                problem.given(best),
                Arrays.stream(team())
                        .sorted()
                        .mapToObj(person -> problem.unit.people().get(person).id())
                        .toList(),
                bound(IntStream.range(0, assignment.tasks).filter(task -> best[task] >= 0)),
                IntStream.range(0, assignment.tasks)
                        .filter(task -> best[task] < 0)
                        .mapToObj(problem.tasks::get)
                        .toList());
    }
}
