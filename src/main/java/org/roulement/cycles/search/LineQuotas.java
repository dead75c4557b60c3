package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * How many people each line of a cycle being designed must and may take. Those who have a line keep it. The others are
 * spread evenly: no line takes one of them while another has fewer people.
 */
final class LineQuotas {
    final List<Person> seated;
    /** Those who have no line, in groups of people whom neither needs nor rules tell apart. */
    final List<List<Person>> waiting;

    /** The same, with those who take days of their own together, to be spread over the lines. */
    private final List<List<Person>> kinds;

    private final int[] taken;
    private final int level;
    private final int top;

    /** Each of those who take days of their own is like nobody else. */
    LineQuotas(Unit unit, LoweredCycle cycle, Set<PersonId> takers) {
        seated = Lists.without(cycle.members(), person -> person.line() == null);
        taken = new int[cycle.cycle().lines()];
        seated.forEach(person -> taken[requireNonNull(person.line()) - 1]++);
        List<Rule> onTeam = Provision.onCycles(unit).stream()
                .filter(Provision::isOnTeam)
                .map(Provision::rule)
                .toList();
        List<Rule> byLine = cycle.rules().stream()
                .filter(rule -> cycle.turns().size() > 1
                        || rule.clauses().stream()
                                .anyMatch(clause -> clause.phase().modulus() > 1))
                .map(rule -> rule.provision().rule())
                .toList();
        kinds = List.copyOf(cycle.members().stream()
                .filter(person -> person.line() == null)
                .collect(Collectors.groupingBy(
                        person -> Lists.plus(traits(unit, person, byLine, onTeam), takers.contains(person.id())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        waiting = kinds.stream()
                .flatMap(kind ->
                        takers.contains(kind.get(0).id()) ? kind.stream().map(List::of) : Stream.of(kind))
                .toList();
        int full = 0;
        while (room(full + 1) <= count()) {
            full++;
        }
        level = full;
        top = room(level) == count() ? level : level + 1;
    }

    /** Someone whom a rule pairs with a colleague is like nobody else. */
    private static List<Object> traits(Unit unit, Person person, List<Rule> byLine, List<Rule> onTeam) {
        boolean paired = onTeam.stream()
                .anyMatch(rule -> rule.terms().values().stream()
                        .anyMatch(term -> term instanceof Term.Colleague other
                                && (other.id().equals(person.id()) || rule.concerns(person))));
        return List.of(
                Stream.concat(byLine.stream(), onTeam.stream())
                        .map(rule -> rule.concerns(person))
                        .toList(),
                unit.usualNeeds().stream()
                        .map(need -> unit.qualifies(person, need.subject().skill(), null))
                        .toList(),
                paired ? person.id() : "");
    }

    private int count() {
        return waiting.stream().mapToInt(List::size).sum();
    }

    /** How many people it takes to bring every line up to a height. */
    private int room(int height) {
        return Arrays.stream(taken).map(count -> Math.max(0, height - count)).sum();
    }

    int lines() {
        return taken.length;
    }

    /** How many of those waiting a line must take. */
    int least(int line) {
        return Math.max(0, level - taken[line - 1]);
    }

    /** How many of those waiting a line may take. */
    int most(int line) {
        return Math.max(0, top - taken[line - 1]);
    }

    /** Whether all the ways to seat them come to the same. */
    boolean haveNoChoice() {
        return waiting.isEmpty() || (waiting.size() == 1 && top == level);
    }

    /** Everyone's line, with the people of each group about as far apart as they can be, or else at random. */
    Map<PersonId, Integer> dealt(@Nullable Random random) {
        List<Integer> places = new ArrayList<>();
        List<Integer> spare = new ArrayList<>();
        for (int line = 1; line <= lines(); line++) {
            places.addAll(Collections.nCopies(least(line), line));
            spare.addAll(Collections.nCopies(most(line) - least(line), line));
        }
        if (random != null) {
            Collections.shuffle(spare, random);
        }
        int more = count() - places.size();
        IntStream.range(0, more).forEach(nth -> places.add(spare.get(nth * spare.size() / more)));
        Collections.sort(places);
        Map<Person, Double> turns = new LinkedHashMap<>();
        kinds.forEach(group -> IntStream.range(0, group.size())
                .forEach(nth -> turns.put(
                        group.get(nth), (nth + (random == null ? 0.5 : random.nextDouble())) / group.size())));
        Map<PersonId, Integer> lines = new HashMap<>();
        turns.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(turn -> lines.put(turn.getKey().id(), places.get(lines.size())));
        seated.forEach(person -> lines.put(person.id(), requireNonNull(person.line())));
        return lines;
    }
}
