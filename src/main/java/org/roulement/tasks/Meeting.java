package org.roulement.tasks;

import org.roulement.core.base.PersonId;

/** Work that someone already has, and that counts in their hours but not towards their target. */
public record Meeting(String name, Span span, PersonId person) {}
