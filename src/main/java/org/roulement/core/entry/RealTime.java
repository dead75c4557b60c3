package org.roulement.core.entry;

import java.time.LocalDate;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;

/** When someone really started and ended on a day. It counts in their hours, in place of their shift's times. */
public record RealTime(PersonId person, LocalDate date, TimeSlot time) {}
