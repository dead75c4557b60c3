package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.Comparator;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;

/**
 * A day on which a person does something other than their cycle says, or is held to what it says.
 *
 * @param pinned whether no solver may change it
 */
public record Deviation(PersonId person, LocalDate date, Code code, Author author, boolean pinned) {
    /** Deviations have no order of their own, so a unit keeps them in this one. */
    public static final Comparator<Deviation> IN_ORDER =
            Comparator.comparing(Deviation::date).thenComparing(deviation -> deviation.person.value());

    public Deviation(PersonId person, LocalDate date, Code code, Author author) {
        this(person, date, code, author, false);
    }

    /** Who decided it. */
    public enum Author {
        HAND,
        SOLVER,
        /** Two people asked for it, so it is no change that was imposed on them. */
        SWAP
    }
}
