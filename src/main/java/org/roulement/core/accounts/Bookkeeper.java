package org.roulement.core.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** Writes the entries of one person's year from their planning. */
final class Bookkeeper {
    private static final int LONG_PERIOD = 5;

    private final Unit unit;
    private final Person person;
    private final Terms terms;
    private final PublicHolidays holidays;
    private final List<Entry> entries = new ArrayList<>();

    private Bookkeeper(Unit unit, Person person) {
        this.unit = unit;
        this.person = person;
        terms = new Terms(unit, person);
        holidays = PublicHolidays.of(unit);
    }

    static List<Entry> year(Unit unit, Person person, int year) {
        Bookkeeper keeper = new Bookkeeper(unit, person);
        keeper.terms.covered(year).ifPresent(keeper::write);
        return keeper.entries;
    }

    private void write(DateRange covered) {
        add(
                covered.first(),
                Heading.LEAVE_EARNED,
                Terms.proRata(terms.leaveDaysAYear(), covered),
                "entry.entitlement",
                covered);
        if (terms.rttDaysAYear() > 0) {
            add(
                    covered.first(),
                    Heading.RTT_EARNED,
                    Terms.proRata(terms.rttDaysAYear(), covered),
                    "entry.entitlement",
                    covered);
        }
        Planning planning = Planning.of(unit, person, covered);
        for (int day = 0; day < covered.length(); day++) {
            LocalDate date = covered.date(day);
            Planning.Cell cell = planning.cell(0, day);
            if (terms.isDue(date)) {
                add(date, Heading.DUE, terms.minutesDue(date), "entry.due");
            }
            Message why = planning.realTime(0, day)
                    .map(time -> Message.of("entry.realTime", time))
                    .orElse(cell.code().isRest() ? Message.of("place.TASKS") : Message.of("entry.code", cell.code()));
            planning.shift(0, day).ifPresent(shift -> worked(date, shift, why));
            unit.absenceKind(cell.code()).ifPresent(kind -> away(date, kind, cell));
        }
        if (LawPack.HOSPITAL.equals(unit.law())) {
            extraLeave();
        }
    }

    private void worked(LocalDate date, Shift shift, Message why) {
        entries.add(new Entry(
                date, Heading.WORKED, (double) shift.paidOn(date, unit.zone()).toMinutes(), why));
        if (shift.isNight()) {
            entries.add(new Entry(date, Heading.NIGHTS, 1, why));
        }
        if (date.getDayOfWeek() == DayOfWeek.SUNDAY) {
            entries.add(new Entry(date, Heading.SUNDAYS, 1, why));
        }
        if (holidays.contains(date)) {
            entries.add(new Entry(date, Heading.HOLIDAYS_WORKED, 1, why));
            add(date, Heading.HOLIDAYS_EARNED, 1, "entry.holidayWorked", shift.code());
        }
    }

    /** Each day is written down, charged or not, so that the manager sees how a period was counted. */
    private void away(LocalDate date, AbsenceKind kind, Planning.Cell cell) {
        boolean sixDays = kind.account() == Account.LEAVE && terms.countsMondayToSaturday();
        boolean hasCycle = person.seat() != null;
        boolean rest = sixDays
                ? date.getDayOfWeek() == DayOfWeek.SUNDAY
                : cell.planned().isRest() && (hasCycle || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0);
        boolean charged = !rest && !holidays.contains(date);
        String why = holidays.contains(date) ? "entry.holiday" : rest ? "entry.rest" : "entry.charged";
        if (kind.account() != null) {
            add(date, Heading.taking(kind.account()), charged ? 1 : 0, why, kind.code());
        }
        double fifth = charged ? (sixDays ? terms.dayOfAbsence() : terms.fifth()) : 0;
        switch (requireNonNullElse(kind.worth(), unit.accounting().absenceWorth())) {
            case FIFTH -> add(date, Heading.CREDITED, fifth, why, kind.code());
            // Nothing is planned ahead for someone with no cycle, so their day falls back on the fifth.
            case PLANNED ->
                add(
                        date,
                        Heading.CREDITED,
                        holidays.contains(date)
                                ? 0
                                : unit.shift(cell.planned())
                                        .map(shift -> (double)
                                                shift.paidOn(date, unit.zone()).toMinutes())
                                        .orElse(hasCycle ? 0 : fifth),
                        why,
                        kind.code());
            case NOTHING -> add(date, Heading.CREDITED, 0, "entry.worthNothing", kind.code());
        }
    }

    /** Décret 2002-8: a day for three days taken from November to April, another at six, and one for three long periods. */
    private void extraLeave() {
        List<Entry> taken = entries.stream()
                .filter(entry -> entry.heading() == Heading.LEAVE_TAKEN)
                .toList();
        List<Entry> offSeason = taken.stream()
                .filter(entry -> entry.amount() > 0
                        && (entry.date().getMonthValue() <= 4 || entry.date().getMonthValue() >= 11))
                .toList();
        IntStream.of(3, 6)
                .filter(days -> offSeason.size() >= days)
                .forEach(days -> add(offSeason.get(days - 1).date(), Heading.LEAVE_EARNED, 1, "entry.offSeason", days));
        int periods = 0;
        int inPeriod = 0;
        for (int i = 0; i < taken.size(); i++) {
            Entry entry = taken.get(i);
            inPeriod = i > 0 && taken.get(i - 1).date().plusDays(1).equals(entry.date()) ? inPeriod : 0;
            if (entry.amount() > 0 && ++inPeriod == LONG_PERIOD && ++periods == 3) {
                add(entry.date(), Heading.LEAVE_EARNED, 1, "entry.threePeriods");
            }
        }
    }

    private void add(LocalDate date, Heading heading, double amount, String why, Object... arguments) {
        entries.add(new Entry(date, heading, amount, Message.of(why, arguments)));
    }
}
