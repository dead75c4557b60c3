package org.roulement.core.entry;

/** An absence that was asked for and is not granted. Granting it makes it one of the unit's absences. */
public record LeaveRequest(Absence absence, boolean refused) {}
