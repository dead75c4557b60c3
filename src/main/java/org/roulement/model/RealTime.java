package org.roulement.model;

import java.time.LocalDate;

/** When someone really started and ended on a day. It counts in their hours, in place of their shift's times. */
public record RealTime(PersonId person, LocalDate date, TimeSlot time) {}
