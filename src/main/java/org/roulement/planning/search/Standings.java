package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * How far ahead of their contract each person stands, in minutes. It is their opening balance, its corrections, and the
 * last year's hours against the contract's. The accounts know more, but they replay everyone's whole history.
 */
final class Standings {
    private Standings() {}

    /**
     * At the end of the period, less what is worked on its days.
     *
     * @param past the year before the period, or what there is of it
     */
    static double[] of(Cells cells, @Nullable Planning past) {
        Unit unit = cells.request.unit();
        DateRange period = cells.timeline.period();
        Map<PersonId, Integer> ranks = unit.ranks();
        double[] minutes = unit.people().stream()
                .mapToDouble(person -> 60
                        * person.opening()
                                .getOrDefault(Account.HOURS, BigDecimal.ZERO)
                                .doubleValue())
                .toArray();
        for (Correction correction : unit.corrections()) {
            if (correction.account() == Account.HOURS && !correction.date().isAfter(period.last())) {
                minutes[requireNonNull(ranks.get(correction.person()))] +=
                        60 * correction.amount().doubleValue();
            }
        }
        for (int person = 0; person < minutes.length; person++) {
            for (int day = 0; past != null && day < past.period().length(); day++) {
                Day held = past.day(person, day);
                minutes[person] += beyondDue(cells, person, past.period().date(day), held, true);
            }
            for (int day = cells.timeline.first(); day <= cells.timeline.last(); day++) {
                minutes[person] += beyondDue(
                        cells,
                        person,
                        cells.timeline.dates().date(day),
                        cells.lowered.planning().day(person, day),
                        false);
            }
        }
        return minutes;
    }

    /** An absence is worth what the cycle gave, and so leaves someone where they stood. */
    private static double beyondDue(Cells cells, int person, LocalDate date, Day day, boolean withWork) {
        Person who = cells.person(person);
        if (!day.employed() || day.unplanned() || (day.absent() && who.seats().on(date) == null)) {
            return 0;
        }
        int worked = !day.absent() && !withWork
                ? 0
                : day.hasOwnTimes()
                        ? day.minutesWorked(date, cells.request.unit().zone())
                        : cells.timeline
                                .minutes(cells.first)[
                                cells.alphabet.number(day.absent() ? day.cycleCode() : day.code())];
        return worked
                - who.contract().on(date).weeklyMinutes(cells.request.unit().accounting()) / 7;
    }
}
