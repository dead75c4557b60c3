package org.roulement.core.rules.data;

/** A value of the unit's law that the unit has changed, by agreement say. */
public record LawValue(String article, String slot, Term.Amount amount) {}
