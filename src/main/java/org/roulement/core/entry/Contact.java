package org.roulement.core.entry;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.roulement.core.base.PersonId;

/**
 * A telephone call to someone who might fill a place.
 *
 * @param date the day of that place
 */
public record Contact(PersonId person, LocalDateTime at, LocalDate date, Answer answer) {
    /** What came of it. */
    public enum Answer {
        NO_ANSWER,
        DECLINED,
        ACCEPTED
    }
}
