package org.roulement.training;

import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;

/**
 * Someone is on a post on each day of these that they work.
 *
 * @param forced whether the manager decided it, so that no plan changes it
 */
public record Posting(PersonId person, String post, DateRange dates, boolean forced) {
    public Posting withDates(DateRange value) {
        return new Posting(person, post, value, forced);
    }
}
