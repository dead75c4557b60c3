package org.roulement.solver.planning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.roulement.model.Lists;
import org.roulement.rules.Cost;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.Provision;
import org.roulement.rules.kind.Clause;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.TeamClause;
import org.roulement.rules.time.Alphabet;
import org.roulement.solver.sat.Costs;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.Row;
import org.roulement.solver.sat.RowVariables;
import org.roulement.solver.sat.Solution;
import org.roulement.solver.sat.Team;

/**
 * A CP-SAT model of one patch, with the rest of the planning as it stands. What binds and holds now must go on holding,
 * and what is broken may only get better. So the planning as it stands is always a solution, however bad its past, and no
 * rule is ever broken to fill a place.
 */
final class PatchModel {
    private final Formula formula = new Formula();
    private final Roster roster;
    private final Patch patch;
    private final LoweredPlanning lowered;
    private final byte[][] rows;
    private final Map<Integer, RowVariables> variables = new LinkedHashMap<>();
    private final Team team;
    private final Costs costs = new Costs();
    private final Linear uncovered = new Linear();
    private final Linear changed = new Linear();
    private final Linear disturbed = new Linear();

    PatchModel(Roster roster, Patch patch) {
        this.roster = roster;
        this.patch = patch;
        lowered = roster.lowered();
        rows = roster.rows();
        team = new Team(formula, this::row);
        patch.people().forEach(this::addPerson);
        lowered.teamRules()
                .forEach(rule -> rule.teamClauses().stream()
                        .filter(clause -> clause.touches(patch.first(), patch.last()))
                        .map(TeamClause::primitive)
                        .forEach(primitive -> hold(
                                rule.provision(),
                                primitive.breach(rows),
                                () -> team.require(primitive),
                                () -> team.breach(primitive))));
        // A need at a time of day can count the shifts of the day before or after.
        lowered.covers().stream()
                .filter(cover -> cover.day() >= patch.first() - 1 && cover.day() <= patch.last() + 1)
                .forEach(this::addCover);
    }

    private Row row(int person) {
        Row free = variables.get(person);
        return free == null ? Row.fixed(formula, rows[person]) : free;
    }

    private void addPerson(int person) {
        byte[] now = rows[person];
        Alphabet alphabet = lowered.timeline().alphabet();
        long[] domains = new long[now.length];
        Arrays.setAll(
                domains,
                day -> day >= patch.first() && day <= patch.last()
                        ? roster.domain(person, day)
                        : Alphabet.only(now[day]));
        List<Lowered> rules = lowered.rulesOf(person).stream()
                .filter(rule -> rule.provision().part().isPresent())
                .map(rule -> rule.keeping(clause -> clause.touches(patch.first(), patch.last())))
                .toList();
        rules.stream()
                .filter(Lowered::isBinding)
                .flatMap(rule -> rule.clauses().stream())
                .map(Clause::primitive)
                .filter(primitive -> primitive.breach(now) == 0)
                .forEach(primitive -> RowVariables.narrow(domains, primitive));
        RowVariables row = new RowVariables(formula, domains);
        row.hint(now);
        variables.put(person, row);
        rules.forEach(rule -> rule.clauses().stream()
                .map(Clause::primitive)
                .forEach(primitive -> hold(
                        rule.provision(),
                        primitive.breach(now),
                        () -> row.require(primitive, Lit.TRUE),
                        () -> row.breach(primitive, Lit.TRUE))));
        for (int day = patch.first(); day <= patch.last(); day++) {
            long others = ~Alphabet.only(lowered.reference(person, day));
            changed.add(row.in(day, alphabet.present() & others), 1);
            disturbed
                    .add(row.holds(day, roster.original(person, day)).not(), 1)
                    .add(row.in(day, alphabet.work() & others), roster.harmOfAShift(person, day));
        }
    }

    private void hold(Provision provision, int breachNow, Runnable require, Supplier<Linear> breach) {
        if (provision.isBinding() && breachNow == 0) {
            require.run();
            return;
        }
        Linear amount = breach.get();
        costs.add(provision, amount);
        if (provision.isBinding()) {
            formula.requireAtMost(amount, breachNow);
        }
    }

    private void addCover(Cover cover) {
        Linear own = team.own(cover);
        int excess = cover.excess(cover.present(rows));
        formula.requireAtMost(own, (long) cover.most() + excess);
        if (excess > 0) {
            costs.of(Cost.Part.BREACH).add(formula.over(own, cover.most(), Lit.TRUE), RuleKind.ONE_TIME);
        }
        Linear available = cover.above() == null ? own : Team.available(formula, cover, team::own);
        Linear missing = formula.under(available, cover.least(), Lit.TRUE);
        uncovered.add(missing, 1);
        if (cover.wanted() > cover.least()) {
            disturbed.add(formula.under(available, cover.wanted(), Lit.TRUE), 1).add(missing, -1);
        }
    }

    Formula formula() {
        return formula;
    }

    /**
     * The ranked goals of {@link Score}. Those down to the changed cells are weighted into one where they can be: solved
     * apart, the earlier ones would change cells at will, and a search cut short would keep those changes.
     */
    List<Linear> ranked() {
        List<Linear> ranked = formula.inOrder(List.of(
                costs.of(Cost.Part.BREACH).reduced(),
                uncovered,
                costs.of(Cost.Part.PRESSING).reduced(),
                changed));
        return Lists.plus(ranked, costs.of(Cost.Part.WISHES));
    }

    Linear disturbed() {
        return disturbed;
    }

    /** What the model makes of a solution, over the cells of its patch. */
    Score score(Solution solution) {
        return new Score(costs.in(solution), (int) solution.valueOf(uncovered), (int) solution.valueOf(changed), (int)
                solution.valueOf(disturbed));
    }

    byte[][] read(Solution solution) {
        byte[][] result = rows.clone();
        variables.forEach((person, row) -> result[person] = row.read(solution));
        return result;
    }
}
