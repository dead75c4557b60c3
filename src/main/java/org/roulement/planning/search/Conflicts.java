package org.roulement.planning.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.Provision;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowEncoding;
import org.roulement.engine.sat.RowVariables;
import org.roulement.engine.sat.TeamEncoding;

/**
 * Says why a planning still breaks rules. A deletion filter drops each rule without which CP-SAT still finds no rows.
 */
final class Conflicts {
    private static final int MOST_SHOWN = 3;
    private static final int MOST_CELLS = 1_400;

    private final PlanningProblem problem;
    private final Search search;

    /** With the domains that no rule has narrowed yet. */
    private final Cells cells;

    private Conflicts(PlanningProblem problem, Search search) {
        this.problem = problem;
        this.search = search;
        cells = new Cells(problem.cells.request);
    }

    /** A repair leaves alone what was broken before, so it has none to tell. */
    static List<Conflict> of(PlanningProblem problem, byte[][] rows, Search search) {
        return problem.cells.request.repairs() ? List.of() : new Conflicts(problem, search).find(rows);
    }

    private List<Conflict> find(byte[][] rows) {
        List<Integer> everyone = cells.whole().people();
        List<Conflict> own = everyone.stream()
                .filter(person -> problem.ofPerson(person, rows[person]).get(Score.BREACH) > 0)
                .flatMap(person ->
                        among(List.of(person), List.of())
                                .map(rules -> new Conflict(cells.person(person).id(), rules))
                                .stream())
                .limit(MOST_SHOWN)
                .toList();
        return !own.isEmpty() || cells.whole().cells() > MOST_CELLS
                ? own
                : among(everyone, cells.lowered.teamRules()).map(rules -> new Conflict(null, rules)).stream()
                        .toList();
    }

    private Optional<List<Provision>> among(List<Integer> people, List<Lowered> ofTeam) {
        List<Provision> kept = Stream.concat(
                        people.stream().flatMap(person -> cells.lowered.rulesOf(person).stream()), ofTeam.stream())
                .filter(Lowered::isBinding)
                .map(Lowered::provision)
                .distinct()
                .toList();
        if (!isImpossible(people, ofTeam, kept)) {
            return Optional.empty();
        }
        // The law comes first, so that of two rules that say the same, hers is the one named.
        for (Provision provision : kept) {
            List<Provision> rest = Lists.without(kept, provision::equals);
            kept = isImpossible(people, ofTeam, rest) ? rest : kept;
        }
        return Optional.of(kept);
    }

    private boolean isImpossible(List<Integer> people, List<Lowered> ofTeam, List<Provision> heeded) {
        if (search.isOver()) {
            return false;
        }
        CpSat.prepare();
        Formula formula = new Formula();
        Map<Integer, RowVariables> rows = new HashMap<>();
        IntFunction<RowEncoding> row =
                person -> rows.computeIfAbsent(person, first -> new RowVariables(formula, cells.domains[person]));
        for (int person : people) {
            cells.lowered.rulesOf(person).stream()
                    .filter(rule -> heeded.contains(rule.provision()))
                    .flatMap(rule -> rule.clauses().stream())
                    .filter(clause -> clause.touches(cells.first, cells.last))
                    .forEach(clause -> row.apply(person).require(clause.primitive(), Lit.TRUE));
        }
        TeamEncoding team = new TeamEncoding(formula, row);
        ofTeam.stream()
                .filter(rule -> heeded.contains(rule.provision()))
                .flatMap(rule -> rule.teamClauses().stream())
                .filter(clause -> clause.touches(cells.first, cells.last))
                .forEach(clause -> team.require(clause.primitive()));
        return CpSat.solve(
                        formula,
                        List.of(Goal.NONE),
                        search.part(search.remaining().dividedBy(3)),
                        CpSat.Style.QUICK,
                        solution -> {})
                instanceof Outcome.Impossible;
    }
}
