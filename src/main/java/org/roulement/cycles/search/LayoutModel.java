package org.roulement.cycles.search;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.engine.Charge;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowVariables;

/** A {@link Layout} for CP-SAT. With everyone's line given, it stays small where many people have days of their own. */
final class LayoutModel {
    final Formula formula = new Formula();
    final RowVariables row;

    LayoutModel(Layout layout) {
        row = new RowVariables(formula, layout.domains);
        IntStream.range(0, layout.problem.specs.size())
                .forEach(spec ->
                        CycleVariables.link(formula, row, layout.problem.specs.get(spec), layout.problem.start(spec)));
    }

    void require(List<List<Charge>> rules) {
        rules.stream()
                .flatMap(List::stream)
                .filter(Charge::isBinding)
                .forEach(charge -> row.require(charge.primitive(), Lit.TRUE));
    }

    Linear cost(List<List<Charge>> rules, Objective objective) {
        Linear cost = new Linear();
        rules.stream()
                .flatMap(List::stream)
                .filter(charge -> charge.account() == objective.account())
                .forEach(charge -> cost.add(row.breach(charge.primitive(), Lit.TRUE), charge.weight()));
        return cost;
    }
}
