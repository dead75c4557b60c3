package org.roulement.core.entry;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.work.ShiftTimes;

/**
 * One cell that gets another code, or other times.
 *
 * @param formerTimes those of its shift, if they have changed since
 */
public record Change(
        PersonId person,
        LocalDate date,
        Code from,
        Code to,
        @Nullable ShiftTimes formerTimes) {
    public Change(PersonId person, LocalDate date, Code from, Code to) {
        this(person, date, from, to, null);
    }
}
