package org.roulement.solver.advice;

import java.time.LocalDate;
import org.roulement.model.Code;
import org.roulement.model.PersonId;

/** One cell that a proposal gives another code. */
public record Change(PersonId person, LocalDate date, Code from, Code to) {}
