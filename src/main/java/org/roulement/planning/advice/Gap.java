package org.roulement.planning.advice;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.roulement.core.rules.Source;
import org.roulement.core.work.Need;

/**
 * Places that are left empty on a day, and what keeps the qualified people from them.
 *
 * @param length of one place; zero for on-call
 * @param shifts those that would fill it
 * @param barred for each person who is at rest and would break a binding rule, that rule
 * @param free how many are at rest and could take it
 */
public record Gap(
        LocalDate date,
        Need.Subject place,
        int missing,
        Duration length,
        List<Vacancy> shifts,
        int away,
        int working,
        List<Source> barred,
        int free) {
    public int qualified() {
        return away + working + barred.size() + free;
    }
}
