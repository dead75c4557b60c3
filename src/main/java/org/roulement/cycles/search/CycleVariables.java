package org.roulement.cycles.search;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.sat.Costs;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowEncoding;
import org.roulement.engine.sat.RowVariables;
import org.roulement.engine.sat.Solution;

/**
 * One cycle's part of a {@link CycleModel}: the variables of its days and lines, constrained by the rules that apply to
 * its people.
 */
final class CycleVariables {
    private final Formula formula;
    private final Map<PersonId, Integer> ranks;
    private final CycleSpec spec;
    private final RowVariables row;
    private final LineVariables lineVariables;

    /** Takes only the provisions that pass a test, and adds the cost of its wishes to the model's. */
    CycleVariables(Formula formula, Unit unit, CycleSpec spec, Predicate<Provision> heeded, Costs costs) {
        ranks = unit.ranks();
        this.formula = formula;
        this.spec = spec;
        lineVariables = new LineVariables(formula, spec);
        row = new RowVariables(formula, spec.domains(heeded));
        link(formula, row, spec, 0);
        for (Course course : spec.courses) {
            for (Lowered rule : Lists.without(
                    course.lowered.rules(),
                    each -> each.provision().part().isEmpty() || !heeded.test(each.provision()))) {
                for (int turn : spec.lowered.turns()) {
                    for (Clause clause : rule.clauses()) {
                        Primitive primitive = course.onCells(clause.primitive(), turn);
                        Lit lived = lineVariables.lives(course, rule.provision(), clause.phase(), turn);
                        if (rule.isBinding()) {
                            row.require(primitive, lived);
                        } else {
                            costs.add(rule.provision(), row.breach(primitive, lived));
                        }
                    }
                }
                course.acrossYears(rule.provision()).forEach(primitive -> row.require(primitive, Lit.TRUE));
            }
        }
        spec.differences().forEach(charge -> row.require(charge.primitive(), Lit.TRUE));
    }

    /**
     * Has whoever takes days of their own work what the cycle has, or else rest. The cycle's cells start somewhere in
     * the row.
     */
    static void link(Formula formula, RowEncoding row, CycleSpec spec, int start) {
        for (int cell = spec.cycle.length(); cell < spec.size() - 1; cell++) {
            for (int shift = 0; shift < spec.alphabet.shifts(); shift++) {
                formula.requireAny(List.of(
                        row.holds(start + cell, shift).not(), row.holds(start + cell % spec.cycle.length(), shift)));
            }
        }
    }

    RowEncoding cells() {
        return row;
    }

    boolean seats(Person person) {
        return person.follows(spec.cycle);
    }

    /** What one of its people works, day by day from the unit's start. */
    RowEncoding livedBy(Person person) {
        Map<Integer, Lit> lines = lineVariables.linesOf(person);
        return new RowEncoding(formula) {
            @Override
            public long domain(int day) {
                return spec.alphabet.present();
            }

            @Override
            public Lit in(int day, long codes) {
                return CycleVariables.this.formula.any(lines.entrySet().stream()
                        .map(line -> onLine(person, line.getKey(), line.getValue(), day, codes))
                        .toList());
            }
        };
    }

    private Lit onLine(Person person, int line, Lit taken, int day, long codes) {
        return formula.all(List.of(taken, row.in(spec.cell(person, line, day), codes)));
    }

    int weeks() {
        return spec.cycle.weeks();
    }

    /** How many of its people a cover counts. */
    Linear present(Cover cover) {
        Linear present = new Linear();
        for (LineVariables.Place place : lineVariables.places()) {
            if (cover.people().contains(ranks.get(place.alike().get(0).id()))) {
                cover.shifts()
                        .forEach(starts -> present.add(
                                onLine(
                                        place.alike().get(0),
                                        place.line(),
                                        place.taken(),
                                        starts.cell(),
                                        starts.codes()),
                                1));
            }
        }
        return present;
    }

    /** What it costs in one of the goals that depend on its days alone. */
    Linear cost(Objective objective) {
        Linear cost = new Linear();
        spec.goals().stream()
                .flatMap(List::stream)
                .filter(charge -> charge.account() == objective.account())
                .forEach(charge -> cost.add(row.breach(charge.primitive(), Lit.TRUE), charge.weight()));
        return cost;
    }

    /** Says that the search should start from this cycle as a unit has it. */
    void hint(Unit designed) {
        row.hint(spec.row(designed));
        lineVariables.hint(designed);
    }

    /** The unit with this cycle and its lines as a solution has them. */
    Unit applied(Solution solution, Unit unit) {
        return spec.applied(unit, row.read(solution), lineVariables.read(solution));
    }
}
