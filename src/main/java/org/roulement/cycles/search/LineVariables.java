package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.Solution;

/**
 * The CP-SAT variables for who takes which line of a cycle being designed, within its {@link LineQuotas}. People who
 * are alike share variables, which breaks their symmetry.
 */
final class LineVariables {
    private final Formula formula;
    private final LoweredCycle cycle;
    private final List<Place> places = new ArrayList<>();

    /** People whom neither needs nor rules tell apart, and whether the next of them sits on a line. */
    record Place(List<Person> alike, int line, Lit taken) {}

    LineVariables(Formula formula, CycleSpec spec) {
        this.formula = formula;
        cycle = spec.lowered;
        spec.quotas.seated.forEach(
                person -> places.add(new Place(List.of(person), requireNonNull(person.line()), Lit.TRUE)));
        spread(spec.quotas);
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

    private void spread(LineQuotas quotas) {
        List<List<Person>> groups = quotas.waiting;
        List<Linear> byGroup = Stream.generate(Linear::new).limit(groups.size()).toList();
        for (int line = 1; line <= quotas.lines(); line++) {
            int least = quotas.least(line);
            int most = quotas.most(line);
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

    /** Says that the search should start from the lines that these people have. */
    void hint(Unit unit) {
        Set<PersonId> placed = new HashSet<>();
        for (Place place : places) {
            boolean taken = place.alike().stream()
                    .filter(person -> Objects.equals(
                            unit.person(person.id()).orElseThrow().line(), place.line()))
                    .anyMatch(person -> placed.add(person.id()));
            if (!place.taken().equals(Lit.TRUE)) {
                formula.hint(place.taken(), taken);
            }
        }
    }

    List<Place> places() {
        return places;
    }

    /** True when someone whom a rule concerns sits on a line that a clause of this phase binds. */
    Lit lives(Course course, Provision provision, Clause.Phase phase, int turn) {
        if (places.isEmpty() || (phase.modulus() == 1 && cycle.cycle().turnOf(2) == 0)) {
            return Lit.TRUE;
        }
        return formula.any(places.stream()
                .filter(place -> cycle.binds(phase, turn, place.line())
                        && provision.rule().concerns(place.alike().get(0))
                        && (course.person == null || place.alike().contains(course.person)))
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
