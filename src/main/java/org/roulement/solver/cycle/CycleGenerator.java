package org.roulement.solver.cycle;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleReport;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.Spot;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.sat.CpSat;
import org.roulement.solver.sat.Goal;
import org.roulement.solver.sat.Solution;

/**
 * Designs together every cycle of a unit that has no days yet, and gives lines to their people. It keeps the binding
 * rules and the minimum cover, then seeks the wanted cover, then whole weekends off, and last smooths the result.
 */
public final class CycleGenerator {
    /** Smoothing is seldom proved best, and gains little after its first seconds. */
    private static final Duration SMOOTHING = Duration.ofSeconds(3);

    private CycleGenerator() {}

    /** Tells the listener of better and better proposals, on the calling thread. */
    public static Outcome<CycleProposal> generate(Unit unit, Search search, Consumer<CycleProposal> listener) {
        List<String> names = unit.cycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(Cycle::name)
                .toList();
        CycleModel model = new CycleModel(unit);
        Duration time = search.remaining();
        List<Goal> goals = List.of(
                Goal.ranked(model.belowTarget(), time.multipliedBy(3).dividedBy(5)),
                Goal.ranked(model.weekendsWorked(), time),
                Goal.touch(model.choppiness(), SMOOTHING));
        Function<Solution, CycleProposal> proposal = solution -> checked(model.applied(solution), names);
        return CpSat.solve(
                        model.formula(),
                        goals,
                        search,
                        CpSat.Style.THOROUGH,
                        solution -> listener.accept(proposal.apply(solution)))
                .map(proposal);
    }

    private static CycleProposal checked(Unit unit, List<String> names) {
        CycleReport report = CycleCheck.of(unit);
        for (Finding finding : report.findings()) {
            if (finding.isBinding() && finding.spot() instanceof Spot.OnCycle spot && names.contains(spot.cycle())) {
                throw new IllegalStateException("the generator broke a rule: " + finding.breach());
            }
        }
        return new CycleProposal(unit, names, report);
    }
}
