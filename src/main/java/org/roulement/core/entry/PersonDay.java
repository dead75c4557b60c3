package org.roulement.core.entry;

import java.time.LocalDate;
import org.roulement.core.base.PersonId;

/** One cell of a planning. */
public record PersonDay(PersonId person, LocalDate date) {}
