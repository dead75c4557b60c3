package org.roulement.solver.cycle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.Cover;
import org.roulement.rules.CycleCovers;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.Solution;

/** The cycles to design, tied together by the usual needs, which the cycles that exist already help to meet. */
final class CycleModel {
    private final Formula formula = new Formula();
    private final Unit unit;
    private final List<Draft> drafts;
    private final Linear belowTarget = new Linear();

    CycleModel(Unit unit) {
        this.unit = unit;
        drafts = unit.cycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(cycle -> new Draft(formula, unit, cycle))
                .toList();
        cover();
    }

    /** A headcount and its bounds. When every line is equally filled, each week gives the same one again. */
    private record Demand(Linear present, int least, int wanted, int most) {}

    private void cover() {
        byte[][] existing = CycleCovers.rows(unit);
        Map<Demand, Integer> repeats = new LinkedHashMap<>();
        for (Cover cover : CycleCovers.of(unit)) {
            Linear present = Linear.of(cover.present(existing));
            drafts.forEach(draft -> present.add(draft.present(cover), 1));
            if (!(present.isConstant() && isLeftToOthers(cover))) {
                // Where the existing cycles already exceed the most, the new ones at least add nobody.
                int most = Math.max(cover.most(), cover.present(existing));
                repeats.merge(new Demand(present, cover.least(), cover.wanted(), most), 1, Integer::sum);
            }
        }
        repeats.forEach((demand, times) -> {
            formula.requireBetween(demand.present(), demand.least(), demand.most(), Lit.TRUE);
            if (demand.wanted() > demand.least()) {
                belowTarget.add(formula.under(demand.present(), demand.wanted(), Lit.TRUE), times);
            }
        });
    }

    /** A night team's half-drawn cycle is no reason to refuse the day team theirs. The checker still reports it. */
    private boolean isLeftToOthers(Cover cover) {
        return unit.cycles().stream()
                .filter(Cycle::isDesigned)
                .flatMap(cycle -> unit.membersOf(cycle).stream())
                .anyMatch(person -> cover.need().counts(person)
                        && person.mayWork(cover.need().shift()));
    }

    Formula formula() {
        return formula;
    }

    Linear belowTarget() {
        return belowTarget;
    }

    /** The weekends worked in the worst-served cycle, then in all of them, counted over one common span. */
    Linear weekendsWorked() {
        if (drafts.size() == 1) {
            return drafts.get(0).weekendsWorked();
        }
        int span = CycleCovers.weeks(unit);
        List<Linear> worked = drafts.stream()
                .map(draft -> new Linear().add(draft.weekendsWorked(), span / draft.weeks()))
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
