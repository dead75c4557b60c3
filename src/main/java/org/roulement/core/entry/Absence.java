package org.roulement.core.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;

/**
 * Days away, or the same part of each. For the rules and the law a whole day away is a free day of no hours.
 *
 * @param part null for whole days
 */
public record Absence(
        PersonId person,
        DateRange dates,
        Code code,
        @Nullable DayPart part) {
    public static final Code ANNUAL_LEAVE = new Code("CA");
    public static final Code SICKNESS = new Code("MAL");
    public static final Code RTT = new Code("RTT");
    public static final Code HOLIDAY_OWED = new Code("RF");
    public static final List<Code> CODES = List.of(ANNUAL_LEAVE, SICKNESS, RTT, HOLIDAY_OWED);

    public Absence(PersonId person, DateRange dates, Code code) {
        this(person, dates, code, null);
    }

    public boolean isWhole() {
        return part == null;
    }

    public Absence withDates(DateRange value) {
        return new Absence(person, value, code, part);
    }

    public Absence withCode(Code value) {
        return new Absence(person, dates, value, part);
    }
}
