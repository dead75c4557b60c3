package org.roulement.solver.planning;

import org.roulement.model.DateRange;
import org.roulement.model.Unit;

/**
 * A period to adapt. Nothing outside it moves.
 *
 * @param keepHandEdits whether the cells that the manager changed herself stay as they are
 */
public record RelaxRequest(Unit unit, DateRange period, boolean keepHandEdits) {}
