package org.roulement.cycles.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.primitive.TeamPrimitive;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.Costs;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowEncoding;
import org.roulement.engine.sat.Solution;
import org.roulement.engine.sat.TeamEncoding;

/**
 * The plain model, for CP-SAT: a Boolean for each day and code of the cycles to design, tied together by the needs and
 * the rules on several people.
 */
final class CycleModel {
    private final Formula formula = new Formula();
    private final CycleProblem problem;
    private final List<CycleVariables> cycles;
    private final Costs costs = new Costs();
    private final Linear belowTarget = new Linear();

    /** Takes only the provisions that pass a test. */
    CycleModel(CycleProblem problem, Predicate<Provision> heeded) {
        this.problem = problem;
        cycles = problem.specs.stream()
                .map(spec -> new CycleVariables(formula, problem.unit, spec, heeded, costs))
                .toList();
        cover();
        Map<Integer, RowEncoding> rows = new HashMap<>();
        TeamEncoding team = new TeamEncoding(formula, person -> rows.computeIfAbsent(person, this::row));
        problem.lived.teamRules().stream()
                .filter(rule -> heeded.test(rule.provision()))
                .forEach(
                        rule -> rule.teamClauses().forEach(clause -> hold(team, rule.provision(), clause.primitive())));
    }

    private RowEncoding row(int rank) {
        Person person = problem.unit.people().get(rank);
        return cycles.stream()
                .filter(cycle -> cycle.seats(person))
                .findFirst()
                .map(cycle -> cycle.livedBy(person))
                .orElse(RowEncoding.fixed(formula, problem.existing[rank]));
    }

    private void hold(TeamEncoding team, Provision provision, TeamPrimitive primitive) {
        if (!provision.isBinding()) {
            costs.add(provision, team.breach(primitive));
        } else if (problem.isBeyondReach(primitive)) {
            costs.add(provision, Linear.of(primitive.breach(problem.existing)));
        } else {
            team.require(primitive);
        }
    }

    /** A headcount and its bounds. When every line is equally filled, each week gives the same one again. */
    private record Demand(Linear own, Linear available, int least, int wanted, int most) {}

    private void cover() {
        Map<Demand, Integer> repeats = new LinkedHashMap<>();
        for (Cover cover : problem.covers) {
            Linear own = own(cover);
            Linear available = cover.above() == null ? own : TeamEncoding.available(formula, cover, this::own);
            repeats.merge(
                    new Demand(own, available, cover.least(), cover.wanted(), problem.most(cover)), 1, Integer::sum);
        }
        repeats.forEach((demand, times) -> {
            formula.requireBetween(demand.available(), demand.least(), Long.MAX_VALUE, Lit.TRUE);
            formula.requireAtMost(demand.own(), demand.most());
            if (demand.wanted() > demand.least()) {
                belowTarget.add(formula.under(demand.available(), demand.wanted(), Lit.TRUE), times);
            }
        });
    }

    private Linear own(Cover cover) {
        Linear own = Linear.of(cover.own(problem.existing));
        cycles.forEach(cycle -> own.add(cycle.present(cover), 1));
        return own;
    }

    Formula formula() {
        return formula;
    }

    Costs costs() {
        return costs;
    }

    Linear cost(Objective objective) {
        return switch (objective) {
            case COVER -> belowTarget;
            case PRESSING -> costs.of(Cost.Part.PRESSING);
            case WISHES -> costs.of(Cost.Part.WISHES);
            case WEEKENDS -> weekendsWorked();
            case SPARE -> spare();
            case ABSENCES ->
                total(problem.covers.stream()
                        .flatMap(cover -> problem.withOneMore(cover).stream())
                        .map(more ->
                                new Linear().add(formula.under(own(more), more.least(), Lit.TRUE), more.least() - 1))
                        .toList());
            case BINDING, CHANGES, HOURS, QUALITY, FATIGUE, CONTRACTS ->
                total(cycles.stream().map(cycle -> cycle.cost(objective)).toList());
        };
    }

    private Linear spare() {
        RowEncoding all = new RowEncoding(formula) {
            @Override
            public long domain(int cell) {
                return cycles.get(spec(cell)).cells().domain(cell - problem.start(spec(cell)));
            }

            @Override
            public Lit in(int cell, long codes) {
                return cycles.get(spec(cell)).cells().in(cell - problem.start(spec(cell)), codes);
            }

            private int spec(int cell) {
                return (int) IntStream.range(1, cycles.size())
                        .filter(spec -> problem.start(spec) <= cell)
                        .count();
            }
        };
        return total(problem.spare().stream()
                .map(charge -> all.breach(charge.primitive(), Lit.TRUE))
                .toList());
    }

    /** The weekends worked in the worst-served cycle, then in all of them, counted over one common span. */
    private Linear weekendsWorked() {
        if (cycles.size() == 1) {
            return cycles.get(0).cost(Objective.WEEKENDS);
        }
        List<Linear> worked = cycles.stream()
                .map(cycle -> new Linear()
                        .add(
                                cycle.cost(Objective.WEEKENDS),
                                problem.lived.timeline().weeks() / cycle.weeks()))
                .toList();
        return formula.inOrder(formula.greatest(worked), total(worked));
    }

    private static Linear total(List<Linear> parts) {
        return parts.stream().reduce(new Linear(), (sum, part) -> sum.add(part, 1));
    }

    void hint(Unit designed) {
        cycles.forEach(cycle -> cycle.hint(designed));
    }

    Unit applied(Solution solution) {
        Unit result = problem.unit;
        for (CycleVariables cycle : cycles) {
            result = cycle.applied(solution, result);
        }
        return result;
    }

    /**
     * Any cycles that keep the heeded rules, by one strategy led by the linear relaxation: about twice as fast at that
     * as eight.
     */
    Outcome<Unit> decide(Search search) {
        return CpSat.solve(formula, List.of(Goal.NONE), search, CpSat.Style.QUICK, solution -> {})
                .map(this::applied);
    }
}
