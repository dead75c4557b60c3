package org.roulement.model;

/** A value of the unit's law that the unit has changed, by agreement say. */
public record LawValue(String article, String slot, Term.Amount amount) {}
