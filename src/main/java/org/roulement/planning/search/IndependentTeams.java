package org.roulement.planning.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.work.Need;

/**
 * Splits the people who may change into teams that no need or rule links, so that each can be solved alone. They are
 * connected components, found by union-find.
 */
final class IndependentTeams {
    private final int[] leaders;

    private IndependentTeams(int people) {
        leaders = IntStream.range(0, people).toArray();
    }

    static List<Neighbourhood> of(PlanningProblem problem) {
        Cells cells = problem.cells;
        IndependentTeams teams = new IndependentTeams(cells.people());
        long[] free = Arrays.stream(cells.domains)
                .mapToLong(days -> Arrays.stream(days)
                        .filter(domain -> Long.bitCount(domain) > 1)
                        .reduce(0, (a, b) -> a | b))
                .toArray();
        Set<Need.Subject> seen = new HashSet<>();
        for (PlanningProblem.Place place : problem.places) {
            Cover cover = place.cover();
            if (seen.add(cover.need().subject()) || cover.day() == cells.last) {
                teams.join(Stream.iterate(cover, Objects::nonNull, Cover::above)
                        .flatMap(grade -> grade.people().stream())
                        .filter(person ->
                                cover.shifts().stream().anyMatch(starts -> (starts.codes() & free[person]) != 0)));
            }
        }
        problem.active.team.forEach(shared -> teams.join(
                shared.clause().primitive() instanceof Joint joint
                        ? joint.events().stream().flatMap(List::stream).map(Joint.Part::person)
                        : ((Shares) shared.clause().primitive())
                                .members().stream().map(Shares.Member::person)));
        return IntStream.range(0, cells.people())
                .filter(person -> free[person] != 0)
                .boxed()
                .collect(Collectors.groupingBy(teams::leader, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(people -> new Neighbourhood(people, cells.first, cells.last))
                .toList();
    }

    private int leader(int person) {
        return leaders[person] == person ? person : leader(leaders[person]);
    }

    private void join(Stream<Integer> people) {
        List<Integer> joined = people.map(this::leader).distinct().sorted().toList();
        joined.forEach(leader -> leaders[leader] = joined.get(0));
    }
}
