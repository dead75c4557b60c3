package org.roulement.cycles.search;

import java.util.List;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * The unit as it would be with newly designed cycles, and what the checker says of it.
 *
 * @param designed the names of those cycles
 * @param proved the first goals in their order, as far as it is proved that no cycle does better on them
 */
public record CycleProposal(Unit unit, List<String> designed, CycleReport report, List<Objective> proved) {
    /** What the checker makes of a unit whose blank cycles have been designed, once their on-call is drawn. */
    static CycleProposal checked(Unit before, Unit shifts) {
        List<String> names = before.liveCycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(Cycle::name)
                .toList();
        Unit after = OnCallDrawing.drawn(shifts, names);
        CycleReport report = CycleCheck.of(after);
        for (Finding finding : report.findings()) {
            if (finding.isBinding() && finding.spot() instanceof Spot.OnCycle spot && names.contains(spot.cycle())) {
                throw new IllegalStateException("the generator broke a rule: " + finding.breach());
            }
        }
        return new CycleProposal(after, names, report, List.of());
    }

    CycleProposal provedOn(List<Objective> goals) {
        return new CycleProposal(unit, designed, report, goals);
    }
}
