package org.roulement.solver.cycle;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.roulement.model.Cycle;
import org.roulement.model.Message;
import org.roulement.model.Unit;
import org.roulement.rules.Cost;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleReport;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.Spot;
import org.roulement.solver.Explanation;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.sat.CpSat;
import org.roulement.solver.sat.Goal;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Solution;

/**
 * Designs together every cycle of a unit that has no days yet, and gives lines to their people. It keeps the binding
 * rules and the minimum cover. Then it seeks the wanted cover, wishes of high priority, whole weekends off and the other
 * wishes, and last smooths the result.
 */
public final class CycleGenerator {
    /** Smoothing is seldom proved best, and gains little after its first seconds. */
    private static final Duration SMOOTHING = Duration.ofSeconds(3);

    private CycleGenerator() {}

    /** Tells the listener of better and better proposals, on the calling thread. If no cycle exists, it says why. */
    public static Outcome<CycleProposal> generate(Unit unit, Search search, Consumer<CycleProposal> listener) {
        List<Message> sums = Arithmetic.objections(unit);
        Outcome<CycleProposal> outcome =
                sums.isEmpty() ? optimise(unit, search, listener) : new Outcome.Impossible<>(Explanation.NONE);
        return outcome instanceof Outcome.Impossible
                ? new Outcome.Impossible<>(new WhyNot(unit, search).explain(sums))
                : outcome;
    }

    private static Outcome<CycleProposal> optimise(Unit unit, Search search, Consumer<CycleProposal> listener) {
        CycleModel model = new CycleModel(unit);
        Duration time = search.remaining();
        Linear wishes = model.costs().of(Cost.Part.WISHES);
        List<Goal> goals = List.of(
                Goal.ranked(model.belowTarget(), time.dividedBy(2)),
                Goal.ranked(model.costs().of(Cost.Part.PRESSING), time.dividedBy(4)),
                Goal.ranked(model.weekendsWorked(), wishes.isConstant() ? time : time.dividedBy(4)),
                Goal.ranked(wishes, time),
                Goal.touch(model.choppiness(), SMOOTHING));
        Function<Solution, CycleProposal> proposal = solution -> checked(unit, model.applied(solution));
        return CpSat.solve(
                        model.formula(),
                        goals,
                        search,
                        CpSat.Style.THOROUGH,
                        solution -> listener.accept(proposal.apply(solution)))
                .map(proposal);
    }

    /** What the checker makes of a unit whose blank cycles have been designed. */
    static CycleProposal checked(Unit before, Unit after) {
        List<String> names = before.cycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(Cycle::name)
                .toList();
        CycleReport report = CycleCheck.of(after);
        for (Finding finding : report.findings()) {
            if (finding.isBinding() && finding.spot() instanceof Spot.OnCycle spot && names.contains(spot.cycle())) {
                throw new IllegalStateException("the generator broke a rule: " + finding.breach());
            }
        }
        return new CycleProposal(after, names, report);
    }
}
