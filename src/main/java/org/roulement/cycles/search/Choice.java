package org.roulement.cycles.search;

import org.roulement.core.base.Message;

/**
 * One of several proposals for a cycle, to be compared.
 *
 * @param label what sets it apart
 */
public record Choice(Message label, CycleProposal proposal) {}
