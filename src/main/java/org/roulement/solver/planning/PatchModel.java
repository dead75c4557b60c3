package org.roulement.solver.planning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.kind.Clause;
import org.roulement.rules.primitive.Primitive;
import org.roulement.rules.time.Alphabet;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.RowVariables;
import org.roulement.solver.sat.Solution;

/**
 * A CP-SAT model of one patch, with the rest of the planning as it stands. What holds now must go on holding, and what
 * is broken may only get better. So the planning as it stands is always a solution, however bad its past, and no rule
 * is ever broken to fill a place.
 */
final class PatchModel {
    private final Formula formula = new Formula();
    private final Roster roster;
    private final LoweredPlanning lowered;
    private final byte[][] rows;
    private final Map<Integer, RowVariables> variables = new LinkedHashMap<>();
    private final Linear breach = new Linear();
    private final Linear uncovered = new Linear();
    private final Linear changed = new Linear();
    private final Linear disturbed = new Linear();

    PatchModel(Roster roster, Patch patch) {
        this.roster = roster;
        lowered = roster.lowered();
        rows = roster.rows();
        patch.people().forEach(person -> addPerson(person, patch));
        lowered.covers().stream()
                .filter(cover -> cover.day() >= patch.first() && cover.day() <= patch.last())
                .forEach(this::addCover);
    }

    private void addPerson(int person, Patch patch) {
        byte[] now = rows[person];
        long present = lowered.timeline().alphabet().present();
        long[] domains = new long[now.length];
        Arrays.setAll(
                domains,
                day -> day >= patch.first() && day <= patch.last() && roster.mayMove(person, day)
                        ? present
                        : Alphabet.only(now[day]));
        List<Primitive> binding = lowered.rulesOf(person).stream()
                .filter(Lowered::isBinding)
                .flatMap(rule -> rule.clauses().stream())
                .filter(clause -> clause.touches(patch.first(), patch.last()))
                .map(Clause::primitive)
                .toList();
        binding.stream()
                .filter(primitive -> primitive.breach(now) == 0)
                .forEach(primitive -> RowVariables.narrow(domains, primitive));
        RowVariables row = new RowVariables(formula, domains);
        row.hint(now);
        variables.put(person, row);
        for (Primitive primitive : binding) {
            if (primitive.breach(now) == 0) {
                row.require(primitive, Lit.TRUE);
            } else {
                lessen(row.breach(primitive, Lit.TRUE), primitive.breach(now));
            }
        }
        for (int day = patch.first(); day <= patch.last(); day++) {
            changed.add(row.holds(day, lowered.reference(person, day)).not(), 1);
            disturbed.add(row.holds(day, roster.original(person, day)).not(), 1);
            disturbed.add(
                    row.in(day, lowered.timeline().alphabet().work() & ~Alphabet.only(lowered.reference(person, day))),
                    1);
        }
    }

    private void addCover(Cover cover) {
        Linear present = new Linear();
        for (int person : cover.people()) {
            RowVariables row = variables.get(person);
            present.add(
                    row == null
                            ? Lit.of(rows[person][cover.day()] == cover.code())
                            : row.holds(cover.day(), cover.code()),
                    1);
        }
        int excess = cover.excess(cover.present(rows));
        if (excess == 0) {
            formula.requireAtMost(present, cover.most());
        } else {
            lessen(formula.over(present, cover.most(), Lit.TRUE), excess);
        }
        Linear missing = formula.under(present, cover.least(), Lit.TRUE);
        uncovered.add(missing, 1);
        if (cover.wanted() > cover.least()) {
            disturbed.add(formula.under(new Linear().add(present, 1).add(missing, 1), cover.wanted(), Lit.TRUE), 1);
        }
    }

    private void lessen(Linear amount, int now) {
        formula.requireAtMost(amount, now);
        breach.add(amount, 1);
    }

    Formula formula() {
        return formula;
    }

    /**
     * The first three goals of {@link Score}, weighted into one: solved apart, the earlier ones would change
     * cells at will, and a search cut short would keep those changes.
     */
    Linear rank() {
        return formula.inOrder(breach, formula.inOrder(uncovered, changed));
    }

    Linear disturbed() {
        return disturbed;
    }

    /** What the model makes of a solution, over the cells of its patch. */
    Score score(Solution solution) {
        return new Score(
                solution.valueOf(breach), (int) solution.valueOf(uncovered), (int) solution.valueOf(changed), (int)
                        solution.valueOf(disturbed));
    }

    byte[][] read(Solution solution) {
        byte[][] result = rows.clone();
        variables.forEach((person, row) -> result[person] = row.read(solution));
        return result;
    }
}
