package org.roulement.solver.cycle;

import java.util.List;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleReport;

/**
 * The unit as it would be with newly designed cycles, and what the checker says of it.
 *
 * @param designed the names of those cycles
 */
public record CycleProposal(Unit unit, List<String> designed, CycleReport report) {}
