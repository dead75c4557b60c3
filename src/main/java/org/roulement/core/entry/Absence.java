package org.roulement.core.entry;

import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;

/** Days away. For the rules and the law each is a free day of no hours. */
public record Absence(PersonId person, DateRange dates, Code code) {
    public static final Code ANNUAL_LEAVE = new Code("CA");
    public static final Code SICKNESS = new Code("MAL");
    public static final Code RTT = new Code("RTT");
    public static final Code HOLIDAY_OWED = new Code("RF");
    public static final List<Code> CODES = List.of(ANNUAL_LEAVE, SICKNESS, RTT, HOLIDAY_OWED);
}
