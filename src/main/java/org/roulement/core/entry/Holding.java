package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.Comparator;
import org.roulement.core.base.PersonId;

/** The role that someone holds on a day. It counts only while they are on a shift that has that role. */
public record Holding(PersonId person, LocalDate date, String role, Deviation.Author author) {
    /** They have no order of their own, so a unit keeps them in this one. */
    public static final Comparator<Holding> IN_ORDER =
            Comparator.comparing(Holding::date).thenComparing(holding -> holding.person.value());
}
