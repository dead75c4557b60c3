package org.roulement.core.rules.check;

import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;

/**
 * The data of an optional feature that has alerts of its own on a planning. The manager sees them with the others. The
 * searches for shifts and leave do not, since they cannot mend them.
 */
public interface FeatureAlerts {
    List<Finding> alerts(Unit unit, DateRange period);

    /** A planning's report, with the alerts of every feature. */
    static PlanningReport added(PlanningReport report, Unit unit, DateRange period) {
        List<Finding> more = unit.featureData().values().stream()
                .flatMap(data -> data instanceof FeatureAlerts own ? own.alerts(unit, period).stream() : Stream.empty())
                .toList();
        return more.isEmpty()
                ? report
                : new PlanningReport(
                        Stream.concat(report.findings().stream(), more.stream())
                                .sorted(Finding.GRAVEST_FIRST)
                                .toList(),
                        report.headcounts(),
                        report.changed(),
                        report.weekendsOff(),
                        report.cost());
    }
}
