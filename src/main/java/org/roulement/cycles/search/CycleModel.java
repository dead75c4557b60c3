package org.roulement.cycles.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
import org.roulement.engine.sat.Row;
import org.roulement.engine.sat.Solution;
import org.roulement.engine.sat.Team;

/** The plain model: a Boolean for each day and code of the cycles to design, tied together by the needs and the rules on several people. */
final class CycleModel {
    private final Formula formula = new Formula();
    private final Brief brief;
    private final List<Draft> drafts;
    private final Costs costs = new Costs();
    private final Linear belowTarget = new Linear();

    /** Takes only the provisions that pass a test. */
    CycleModel(Brief brief, Predicate<Provision> heeded) {
        this.brief = brief;
        drafts = brief.blanks.stream()
                .map(blank -> new Draft(formula, brief.unit, blank, heeded, costs))
                .toList();
        cover();
        Map<Integer, Row> rows = new HashMap<>();
        Team team = new Team(formula, person -> rows.computeIfAbsent(person, this::row));
        brief.lived.teamRules().stream()
                .filter(rule -> heeded.test(rule.provision()))
                .forEach(
                        rule -> rule.teamClauses().forEach(clause -> hold(team, rule.provision(), clause.primitive())));
    }

    private Row row(int rank) {
        Person person = brief.unit.people().get(rank);
        return drafts.stream()
                .filter(draft -> draft.seats(person))
                .findFirst()
                .map(draft -> draft.livedBy(person))
                .orElse(Row.fixed(formula, brief.existing[rank]));
    }

    private void hold(Team team, Provision provision, TeamPrimitive primitive) {
        if (!provision.isBinding()) {
            costs.add(provision, team.breach(primitive));
        } else if (brief.isBeyondReach(primitive)) {
            costs.add(provision, Linear.of(primitive.breach(brief.existing)));
        } else {
            team.require(primitive);
        }
    }

    /** A headcount and its bounds. When every line is equally filled, each week gives the same one again. */
    private record Demand(Linear own, Linear available, int least, int wanted, int most) {}

    private void cover() {
        Map<Demand, Integer> repeats = new LinkedHashMap<>();
        for (Cover cover : brief.covers) {
            Linear own = own(cover);
            Linear available = cover.above() == null ? own : Team.available(formula, cover, this::own);
            repeats.merge(
                    new Demand(own, available, cover.least(), cover.wanted(), brief.most(cover)), 1, Integer::sum);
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
        Linear own = Linear.of(cover.own(brief.existing));
        drafts.forEach(draft -> own.add(draft.present(cover), 1));
        return own;
    }

    Formula formula() {
        return formula;
    }

    Costs costs() {
        return costs;
    }

    Linear cost(Aim aim) {
        return switch (aim) {
            case COVER -> belowTarget;
            case PRESSING -> costs.of(Cost.Part.PRESSING);
            case WISHES -> costs.of(Cost.Part.WISHES);
            case WEEKENDS -> weekendsWorked();
            case BINDING, CHANGES, HOURS, QUALITY ->
                total(drafts.stream().map(draft -> draft.cost(aim)).toList());
        };
    }

    /** The weekends worked in the worst-served cycle, then in all of them, counted over one common span. */
    private Linear weekendsWorked() {
        if (drafts.size() == 1) {
            return drafts.get(0).cost(Aim.WEEKENDS);
        }
        List<Linear> worked = drafts.stream()
                .map(draft -> new Linear()
                        .add(draft.cost(Aim.WEEKENDS), brief.lived.timeline().weeks() / draft.weeks()))
                .toList();
        return formula.inOrder(formula.greatest(worked), total(worked));
    }

    private static Linear total(List<Linear> parts) {
        return parts.stream().reduce(new Linear(), (sum, part) -> sum.add(part, 1));
    }

    void hint(Unit designed) {
        drafts.forEach(draft -> draft.hint(designed));
    }

    Unit applied(Solution solution) {
        Unit result = brief.unit;
        for (Draft draft : drafts) {
            result = draft.applied(solution, result);
        }
        return result;
    }

    /** Any cycles that keep the heeded rules, by one strategy led by the linear relaxation: about twice as fast at that as eight. */
    Outcome<Unit> decide(Search search) {
        return CpSat.solve(formula, List.of(Goal.NONE), search, CpSat.Style.QUICK, solution -> {})
                .map(this::applied);
    }
}
