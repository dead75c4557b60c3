package org.roulement.planning.search;

import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;

/** The unit as it would be with an adapted period, and what the checker says of that period. */
public record PlanningProposal(Unit unit, DateRange period, PlanningReport report) {}
