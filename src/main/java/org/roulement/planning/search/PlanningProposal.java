package org.roulement.planning.search;

import java.util.List;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;

/**
 * The unit as it would be with an adapted period, what the checker says of that period, and what the search has proved
 * of it.
 */
public record PlanningProposal(
        Unit unit, DateRange period, PlanningReport report, Floor floor, List<Conflict> conflicts) {}
