package org.roulement.solver.cycle;

import org.roulement.model.Message;

/**
 * One of several proposals for a cycle, to be compared.
 *
 * @param label what sets it apart
 */
public record Choice(Message label, CycleProposal proposal) {}
