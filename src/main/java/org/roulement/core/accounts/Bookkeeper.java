package org.roulement.core.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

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
        earn(covered, Heading.LEAVE_EARNED, terms::leaveDaysAYear);
        if (unit.accounting().rttDays().signum() > 0) {
            earn(covered, Heading.RTT_EARNED, terms::rttDaysAYear);
        }
        Planning planning = Planning.of(unit, person, covered);
        for (int index = 0; index < covered.length(); index++) {
            LocalDate date = covered.date(index);
            Day day = planning.day(0, index);
            if (terms.isDue(date)) {
                add(date, Heading.DUE, terms.minutesDue(date), "entry.due");
            }
            if (day.work() != null) {
                worked(date, day, day.work());
            }
            if (day.onCall() != null) {
                onCall(date, day.onCall());
            }
            day.away().forEach(part -> away(date, day, part.code(), part));
            if (day.absent() && day.away().isEmpty()) {
                away(date, day, day.code(), null);
            }
        }
        if (LawPack.HOSPITAL.equals(unit.law())) {
            extraLeave();
        }
    }

    private void earn(DateRange covered, Heading heading, ToDoubleFunction<LocalDate> daysAYear) {
        double given = 0;
        for (Map.Entry<LocalDate, Double> due :
                terms.entitlements(covered, daysAYear).entrySet()) {
            LocalDate date = due.getKey();
            if (date.equals(covered.first())) {
                add(
                        date,
                        heading,
                        due.getValue(),
                        "entry.entitlement",
                        new DateRange(date, Terms.wholeYear(date.getYear()).last()));
            } else if (due.getValue() != given) {
                add(
                        date,
                        heading,
                        due.getValue() - given,
                        date.equals(person.contract().dates().to()) ? "entry.leaves" : "entry.contractChanges");
            }
            given = due.getValue();
        }
    }

    private void onCall(LocalDate date, Day.Wait wait) {
        add(date, Heading.ON_CALL, wait.time().elapsedOn(date, unit.zone()), "entry.code", wait.code());
        for (Interval call : wait.calls()) {
            Stream.of(Heading.WORKED, Heading.CALLED_OUT)
                    .forEach(heading ->
                            add(date, heading, call.elapsedOn(date, unit.zone()), "entry.call", call.clock()));
        }
    }

    private void worked(LocalDate date, Day day, ShiftTimes times) {
        Message why = switch (day.source()) {
            case PLAN -> Message.of("entry.code", day.code());
            case REAL_TIMES -> Message.of("entry.realTime", times);
            case OTHER_WORK -> Message.of("place.TASKS");
        };
        entries.add(new Entry(date, Heading.WORKED, times.paidOn(date, unit.zone()), why));
        if (times.isNight()) {
            entries.add(new Entry(date, Heading.NIGHTS, 1, why));
        }
        if (date.getDayOfWeek() == DayOfWeek.SUNDAY) {
            entries.add(new Entry(date, Heading.SUNDAYS, 1, why));
        }
        if (holidays.contains(date)) {
            entries.add(new Entry(date, Heading.HOLIDAYS_WORKED, 1, why));
            add(date, Heading.HOLIDAYS_EARNED, 1, "entry.holidayWorked", day.code());
        }
    }

    /** Each day is written down, charged or not, so that the manager sees how a period was counted. */
    private void away(LocalDate date, Day day, Code code, @Nullable PartAway part) {
        AbsenceKind kind = unit.absenceKind(code).orElseThrow();
        boolean sixDays = kind.account() == Account.LEAVE && terms.countsMondayToSaturday();
        boolean hasCycle = person.seats().on(date) != null;
        boolean rest = sixDays
                ? date.getDayOfWeek() == DayOfWeek.SUNDAY
                : day.due() == null
                        && (hasCycle
                                || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0
                                || person.contract().on(date).daysOff().contains(date.getDayOfWeek()));
        double share = holidays.contains(date) ? 0 : part == null ? 1 : part.share();
        double charged = rest ? 0 : share;
        String why = holidays.contains(date)
                ? "entry.holiday"
                : rest ? "entry.rest" : part == null ? "entry.charged" : "entry.part";
        Object[] about = part == null ? new Object[] {code} : new Object[] {code, part.times()};
        if (kind.account() != null) {
            add(date, Heading.taking(kind.account()), charged, why, about);
        }
        Worth worth = requireNonNullElse(kind.worth(), unit.accounting().absenceWorth());
        double fifth = charged * (sixDays ? terms.dayOfAbsence(date) : terms.fifth(date));
        if (worth == Worth.NOTHING) {
            add(date, Heading.CREDITED, 0, "entry.worthNothing", code);
        } else if (part != null && part.inHours()) {
            add(date, Heading.CREDITED, charged == 0 ? 0 : part.minutes(), why, about);
        } else if (worth == Worth.PLANNED && (hasCycle || day.due() != null)) {
            add(
                    date,
                    Heading.CREDITED,
                    day.due() == null ? 0 : share * day.due().paidOn(date, unit.zone()),
                    why,
                    about);
        } else {
            // Nothing is planned ahead for someone with no cycle, so their day falls back on the fifth.
            add(date, Heading.CREDITED, fifth, why, about);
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
        double soFar = 0;
        for (Entry entry : offSeason) {
            for (int days : List.of(3, 6)) {
                if (soFar < days && soFar + entry.amount() >= days) {
                    add(entry.date(), Heading.LEAVE_EARNED, 1, "entry.offSeason", days);
                }
            }
            soFar += entry.amount();
        }
        int periods = 0;
        int inPeriod = 0;
        for (int i = 0; i < taken.size(); i++) {
            Entry entry = taken.get(i);
            inPeriod = i > 0 && taken.get(i - 1).date().plusDays(1).equals(entry.date()) ? inPeriod : 0;
            if (entry.amount() >= 1 && ++inPeriod == LONG_PERIOD && ++periods == 3) {
                add(entry.date(), Heading.LEAVE_EARNED, 1, "entry.threePeriods");
            }
        }
    }

    private void add(LocalDate date, Heading heading, double amount, String why, Object... arguments) {
        entries.add(new Entry(date, heading, amount, Message.of(why, arguments)));
    }
}
