package org.roulement.model;

import java.time.LocalDate;

/** One cell that gets another code. */
public record Change(PersonId person, LocalDate date, Code from, Code to) {}
