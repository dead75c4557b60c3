package org.roulement.solver.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.LoweredCycle;
import org.roulement.rules.Provision;
import org.roulement.rules.kind.Clause;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.Solution;

/**
 * Who sits on which line of a cycle being designed. Those who have a line keep it. The others are spread evenly: no
 * line takes one of them while another has fewer people. Where that leaves a choice, the choice is part of the answer.
 */
final class Seating {
    private final Formula formula;
    private final int lines;
    private final List<Place> places = new ArrayList<>();

    private final List<Rule> teamRules;

    /** People whom neither needs nor rules tell apart, and whether the next of them sits on a line. */
    record Place(List<Person> alike, int line, Lit taken) {}

    Seating(Formula formula, Unit unit, LoweredCycle cycle) {
        this.formula = formula;
        lines = cycle.cycle().weeks();
        teamRules = Provision.onCycles(unit).stream()
                .filter(Provision::isOnTeam)
                .map(Provision::rule)
                .toList();
        int[] seated = new int[lines];
        Map<List<Object>, List<Person>> groups = new LinkedHashMap<>();
        for (Person person : cycle.members()) {
            Integer line = person.line();
            if (line == null) {
                groups.computeIfAbsent(traits(unit, cycle, person), traits -> new ArrayList<>())
                        .add(person);
            } else {
                seated[line - 1]++;
                places.add(new Place(List.of(person), line, Lit.TRUE));
            }
        }
        spread(List.copyOf(groups.values()), seated);
    }

    /** Someone whom a rule pairs with a colleague is like nobody else. */
    private List<Object> traits(Unit unit, LoweredCycle cycle, Person person) {
        Stream<Boolean> phased = cycle.rules().stream()
                .filter(rule -> rule.clauses().stream()
                        .anyMatch(clause -> clause.phase().modulus() > 1))
                .map(rule -> rule.provision().rule().concerns(person));
        boolean paired = teamRules.stream()
                .anyMatch(rule -> rule.terms().values().stream()
                        .anyMatch(term -> term instanceof Term.Colleague other
                                && (other.id().equals(person.id()) || rule.concerns(person))));
        return List.of(
                phased.toList(),
                unit.usualNeeds().stream()
                        .map(need -> unit.qualifies(person, need.subject().skill(), null))
                        .toList(),
                teamRules.stream().map(rule -> rule.concerns(person)).toList(),
                paired ? person.id() : "");
    }

    /**
     * For each line, whether someone sits on it. People who are alike take their group's places in order, which is no
     * loss, since nothing tells them apart.
     */
    Map<Integer, Lit> linesOf(Person person) {
        List<Place> own =
                places.stream().filter(place -> place.alike().contains(person)).toList();
        int before = own.get(0).alike().indexOf(person);
        // Whether exactly so many of the group's places are taken among those passed.
        List<Lit> passed = IntStream.rangeClosed(0, before)
                .mapToObj(count -> Lit.of(count == 0))
                .toList();
        Map<Integer, Lit> sits = new TreeMap<>();
        for (Place place : own) {
            List<Lit> counts = passed;
            sits.merge(
                    place.line(),
                    formula.all(List.of(place.taken(), counts.get(before))),
                    (a, b) -> formula.any(List.of(a, b)));
            passed = IntStream.rangeClosed(0, before)
                    .mapToObj(count -> formula.any(List.of(
                            formula.all(List.of(counts.get(count), place.taken().not())),
                            count == 0 ? Lit.FALSE : formula.all(List.of(counts.get(count - 1), place.taken())))))
                    .toList();
        }
        return sits;
    }

    private void spread(List<List<Person>> groups, int[] seated) {
        int waiting = groups.stream().mapToInt(List::size).sum();
        int level = 0;
        while (room(seated, level + 1) <= waiting) {
            level++;
        }
        int top = room(seated, level) == waiting ? level : level + 1;
        List<Linear> byGroup = Stream.generate(Linear::new).limit(groups.size()).toList();
        for (int line = 1; line <= lines; line++) {
            int least = Math.max(0, level - seated[line - 1]);
            int most = Math.max(0, top - seated[line - 1]);
            Linear onLine = new Linear();
            for (int group = 0; group < groups.size(); group++) {
                Lit previous = Lit.TRUE;
                for (int nth = 0; nth < Math.min(most, groups.get(group).size()); nth++) {
                    Lit taken = groups.size() == 1 && nth < least ? Lit.TRUE : formula.newLit();
                    formula.requireAny(List.of(taken.not(), previous));
                    places.add(new Place(groups.get(group), line, taken));
                    onLine.add(taken, 1);
                    byGroup.get(group).add(taken, 1);
                    previous = taken;
                }
            }
            formula.requireBetween(onLine, least, most, Lit.TRUE);
        }
        for (int group = 0; group < groups.size(); group++) {
            formula.requireBetween(
                    byGroup.get(group),
                    groups.get(group).size(),
                    groups.get(group).size(),
                    Lit.TRUE);
        }
    }

    /** How many people it takes to bring every line up to a level. */
    private static int room(int[] seated, int level) {
        return Arrays.stream(seated).map(count -> Math.max(0, level - count)).sum();
    }

    List<Place> places() {
        return places;
    }

    /** True when someone whom a rule concerns sits on a line that a clause of this phase binds. */
    Lit lives(Provision provision, Clause.Phase phase) {
        if (places.isEmpty() || phase.modulus() == 1) {
            return Lit.TRUE;
        }
        return formula.any(places.stream()
                .filter(place -> phase.binds(place.line())
                        && provision.rule().concerns(place.alike().get(0)))
                .map(Place::taken)
                .toList());
    }

    /** Each person's line, dealt as {@link #linesOf} has it. */
    Map<PersonId, Integer> read(Solution solution) {
        Map<PersonId, Integer> result = new HashMap<>();
        for (Place place : places) {
            if (solution.holds(place.taken())) {
                result.put(
                        place.alike().stream()
                                .map(Person::id)
                                .filter(id -> !result.containsKey(id))
                                .findFirst()
                                .orElseThrow(),
                        place.line());
            }
        }
        return result;
    }
}
