package org.roulement.core.accounts;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** Why a day within a period of leave, or of another absence that draws on an account, costs nothing. */
public enum Uncharged {
    REST,
    HOLIDAY;

    /** How far back the first day of a period in ouvrables is looked for. */
    private static final int LOOKED_BACK = 28;

    /** Nothing for a day that is charged, or is no such absence. */
    public static Optional<Uncharged> of(Unit unit, Person person, LocalDate date, Day day) {
        Account account = drawnOn(unit, day);
        if (account == null) {
            return Optional.empty();
        }
        if (PublicHolidays.of(unit).contains(date)) {
            return Optional.of(HOLIDAY);
        }
        boolean rest = isRest(person, date, day);
        if (account == Account.LEAVE && unit.accounting().leaveCounting() == Accounting.Counting.OUVRABLES) {
            rest = date.getDayOfWeek() == DayOfWeek.SUNDAY
                    || (rest && unit.accounting().untilReturn() && !hasBegun(unit, person, date));
        }
        return rest ? Optional.of(REST) : Optional.empty();
    }

    /** The account that a whole day away draws on, if it is one and does. */
    static @Nullable Account drawnOn(Unit unit, Day day) {
        return day.absent() && day.away().isEmpty()
                ? unit.absenceKind(day.code()).map(AbsenceKind::account).orElse(null)
                : null;
    }

    /**
     * Whether someone would not have worked anyway. With no cycle and no shift, that is the weekend and their days off.
     */
    static boolean isRest(Person person, LocalDate date, Day day) {
        return day.due() == null
                && (person.seats().on(date) != null
                        || !Terms.isWeekday(date)
                        || person.contract().on(date).daysOff().contains(date.getDayOfWeek()));
    }

    private static boolean hasBegun(Unit unit, Person person, LocalDate date) {
        Planning before = Planning.of(unit, person, new DateRange(date.minusDays(LOOKED_BACK), date));
        for (int index = LOOKED_BACK - 1; index >= 0; index--) {
            Day day = before.day(0, index);
            if (!isRest(person, before.period().date(index), day)) {
                return drawnOn(unit, day) == Account.LEAVE;
            }
        }
        return false;
    }
}
