package org.roulement.cycles.search;

import java.util.List;
import java.util.function.Consumer;
import org.roulement.core.rules.Provision;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;

/**
 * Designs together every cycle of a unit that has no days yet, and gives lines to their people. It keeps the binding
 * rules, the pins and the least cover, then seeks the unit's goals in their order.
 */
public final class CycleGenerator {
    private CycleGenerator() {}

    /** Loads the solver's native library, which would otherwise delay the first cycle. */
    public static void prepare() {
        CpSat.prepare();
    }

    /** Tells the listener of better and better proposals, on the calling thread. If no cycle exists, it says why. */
    public static Outcome<CycleProposal> generate(
            CycleRequest request, Search search, Consumer<CycleProposal> listener) {
        return explained(solve(request, search, listener), request.unit(), search);
    }

    /** As {@link #generate}, but without explaining an impossible unit. */
    public static Outcome<CycleProposal> solve(CycleRequest request, Search search, Consumer<CycleProposal> listener) {
        return IndependentCycles.of(request)
                .map(apart -> apart.solve(search, listener))
                .orElseGet(() -> {
                    CycleProblem problem = new CycleProblem(request);
                    return solve(problem, search, new Incumbent(problem, listener));
                });
    }

    static Outcome<CycleProposal> solve(CycleProblem problem, Search search, Incumbent incumbent) {
        return CapacityChecks.objections(problem.unit).isEmpty()
                ? new Portfolio(problem, search, incumbent).solve()
                : new Outcome.Impossible<>(Explanation.NONE);
    }

    static <T> Outcome<T> explained(Outcome<T> outcome, Unit unit, Search search) {
        return outcome instanceof Outcome.Impossible
                ? new Outcome.Impossible<>(
                        new InfeasibilityExplainer(unit, search).explain(CapacityChecks.objections(unit)))
                : outcome;
    }

    /** Any lawful cycles, by the plain model alone: the baseline that the generator is measured against. */
    public static Outcome<CycleProposal> plain(Unit unit, Search search) {
        CycleModel model = new CycleModel(new CycleProblem(CycleRequest.design(unit)), Provision::isBinding);
        return CpSat.solve(model.formula(), List.of(Goal.NONE), search, CpSat.Style.THOROUGH, solution -> {})
                .map(solution -> CycleProposal.checked(unit, model.applied(solution)));
    }
}
