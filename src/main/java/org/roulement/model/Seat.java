package org.roulement.model;

import org.jspecify.annotations.Nullable;

/**
 * A person's place on a cycle.
 *
 * @param line the week of the cycle that they work in the unit's first week, from 1; null until it is chosen
 */
public record Seat(String cycle, @Nullable Integer line) {}
