package org.roulement.solver.cycle;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.rules.Cover;
import org.roulement.rules.Covers;
import org.roulement.rules.LivedCycles;
import org.roulement.rules.Provision;
import org.roulement.rules.primitive.Joint;
import org.roulement.rules.primitive.TeamPrimitive;
import org.roulement.solver.sat.Costs;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.Row;
import org.roulement.solver.sat.Solution;
import org.roulement.solver.sat.Team;

/** The cycles to design, tied together by the usual needs and the rules on several people. Those that exist stay as they are. */
final class CycleModel {
    private final Formula formula = new Formula();
    private final Unit unit;
    private final LivedCycles lived;
    private final byte[][] existing;
    private final List<Draft> drafts;
    private final Costs costs = new Costs();
    private final Linear belowTarget = new Linear();

    CycleModel(Unit unit) {
        this(unit, provision -> true);
    }

    /** Takes only the provisions that pass a test. */
    CycleModel(Unit unit, Predicate<Provision> heeded) {
        this.unit = unit;
        lived = new LivedCycles(unit);
        existing = lived.rows();
        drafts = unit.cycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(cycle -> new Draft(formula, unit, cycle, heeded, costs))
                .toList();
        cover();
        Map<Integer, Row> rows = new HashMap<>();
        Team team = new Team(formula, person -> rows.computeIfAbsent(person, this::row));
        lived.teamRules().stream()
                .filter(rule -> heeded.test(rule.provision()))
                .forEach(
                        rule -> rule.teamClauses().forEach(clause -> hold(team, rule.provision(), clause.primitive())));
    }

    private Row row(int rank) {
        Person person = unit.people().get(rank);
        return drafts.stream()
                .filter(draft -> draft.seats(person))
                .findFirst()
                .map(draft -> draft.livedBy(person))
                .orElse(Row.fixed(formula, existing[rank]));
    }

    /** A rule that is wholly about the cycles that exist is for the checker to report. */
    private void hold(Team team, Provision provision, TeamPrimitive primitive) {
        if (!provision.isBinding()) {
            costs.add(provision, team.breach(primitive));
        } else if (primitive instanceof Joint joint
                && !joint.events().isEmpty()
                && joint.events().stream()
                        .flatMap(List::stream)
                        .noneMatch(part -> isDrafted(unit.people().get(part.person())))) {
            costs.add(provision, Linear.of(primitive.breach(existing)));
        } else {
            team.require(primitive);
        }
    }

    private boolean isDrafted(Person person) {
        return drafts.stream().anyMatch(draft -> draft.seats(person));
    }

    /** A headcount and its bounds. When every line is equally filled, each week gives the same one again. */
    private record Demand(Linear own, Linear available, int least, int wanted, int most) {}

    private void cover() {
        Map<Demand, Integer> repeats = new LinkedHashMap<>();
        for (Cover cover : lived.covers()) {
            Linear own = own(cover);
            Linear available = cover.above() == null ? own : Team.available(formula, cover, this::own);
            if (!(available.isConstant() && isLeftToOthers(cover.need()))) {
                // Where the existing cycles already exceed the most, the new ones at least add nobody.
                repeats.merge(
                        new Demand(
                                own,
                                available,
                                cover.least(),
                                cover.wanted(),
                                Math.max(cover.most(), cover.own(existing))),
                        1,
                        Integer::sum);
            }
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
        Linear own = Linear.of(cover.own(existing));
        drafts.forEach(draft -> own.add(draft.present(cover), 1));
        return own;
    }

    /** A night team's half-drawn cycle is no reason to refuse the day team theirs. The checker still reports it. */
    private boolean isLeftToOthers(Need need) {
        return unit.people().stream()
                .anyMatch(person -> person.seat() != null && !isDrafted(person) && Covers.canMeet(unit, person, need));
    }

    Formula formula() {
        return formula;
    }

    Linear belowTarget() {
        return belowTarget;
    }

    Costs costs() {
        return costs;
    }

    /** The weekends worked in the worst-served cycle, then in all of them, counted over one common span. */
    Linear weekendsWorked() {
        if (drafts.size() == 1) {
            return drafts.get(0).weekendsWorked();
        }
        List<Linear> worked = drafts.stream()
                .map(draft -> new Linear()
                        .add(draft.weekendsWorked(), lived.timeline().weeks() / draft.weeks()))
                .toList();
        Linear all = new Linear();
        worked.forEach(each -> all.add(each, 1));
        return formula.inOrder(formula.greatest(worked), all);
    }

    Linear choppiness() {
        Linear cost = new Linear();
        drafts.forEach(draft -> cost.add(draft.choppiness(), 1));
        return cost;
    }

    Unit applied(Solution solution) {
        Unit result = unit;
        for (Draft draft : drafts) {
            result = draft.applied(solution, result);
        }
        return result;
    }
}
