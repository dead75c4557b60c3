package org.roulement.solver.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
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

    /** People whom neither needs nor rules tell apart, and whether the next of them sits on a line. */
    record Place(List<Person> alike, int line, Lit taken) {}

    Seating(Formula formula, Unit unit, LoweredCycle cycle) {
        this.formula = formula;
        lines = cycle.cycle().weeks();
        int[] seated = new int[lines];
        Map<List<Boolean>, List<Person>> groups = new LinkedHashMap<>();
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

    private static List<Boolean> traits(Unit unit, LoweredCycle cycle, Person person) {
        Stream<Boolean> phased = cycle.rules().stream()
                .filter(rule -> rule.clauses().stream()
                        .anyMatch(clause -> clause.phase().modulus() > 1))
                .map(rule -> rule.provision().rule().concerns(person));
        return Stream.concat(unit.usualNeeds().stream().map(need -> need.counts(person)), phased)
                .toList();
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

    /** Each person's line. Within a group they are dealt in order, a line each and then round again. */
    Map<PersonId, Integer> read(Solution solution) {
        Map<PersonId, Integer> result = new HashMap<>();
        List<Place> left = new ArrayList<>(
                places.stream().filter(place -> solution.holds(place.taken())).toList());
        while (!left.isEmpty()) {
            Set<Place> served = new HashSet<>();
            for (Iterator<Place> each = left.iterator(); each.hasNext(); ) {
                Place place = each.next();
                if (served.add(new Place(place.alike(), place.line(), Lit.TRUE))) {
                    place.alike().stream()
                            .filter(person -> !result.containsKey(person.id()))
                            .findFirst()
                            .ifPresent(person -> result.put(person.id(), place.line()));
                    each.remove();
                }
            }
        }
        return result;
    }
}
