package org.roulement.solver.planning;

import org.roulement.model.DateRange;
import org.roulement.model.Unit;
import org.roulement.rules.check.PlanningReport;

/** The unit as it would be with an adapted period, and what the checker says of that period. */
public record PlanningProposal(Unit unit, DateRange period, PlanningReport report) {}
