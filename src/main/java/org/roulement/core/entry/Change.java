package org.roulement.core.entry;

import java.time.LocalDate;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;

/** One cell that gets another code. */
public record Change(PersonId person, LocalDate date, Code from, Code to) {}
