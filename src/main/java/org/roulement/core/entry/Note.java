package org.roulement.core.entry;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;

/**
 * A remark on someone's day, which is for the manager alone.
 *
 * @param person null for a label on the whole day, which is printed
 */
public record Note(@Nullable PersonId person, LocalDate date, String text) {}
