package org.roulement.core.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.CodeBook;

/**
 * What absences cost, and what they are worth in hours.
 *
 * <p>A shift costs a day on a rhythm of five days a week, and otherwise its hours in full-time days. Seven days away in
 * a row cost a week, whatever shifts they hold: no more as they go, and the rest on the seventh.
 */
final class AbsenceKeeper {
    /** With no cycle to go by, a longer shift than this is not taken for one day in five. */
    private static final int ORDINARY_SHIFT = 9 * 60;

    /** A shift up to this much longer than a full-time day is still one day: 8 h, in a week of 35. */
    private static final double STILL_A_DAY = 1.15;

    private final Terms terms;
    private final Book book;
    private final CodeBook codes;
    private final Map<AbsenceKind.Cause, Double> away = new EnumMap<>(AbsenceKind.Cause.class);
    private @Nullable Period period;

    /** In ouvrables, whether leave has begun and there has been no return yet. */
    private boolean onLeave;

    /** Days away in a row, for one reason. Days are full-time days, and the rest is in minutes. */
    private static final class Period {
        final Code code;
        int length;
        double weekDays;
        double weekHolidays;
        double weekDue;
        double weekWorth;

        /** Its worth by days and weeks. */
        double byDays;

        /** What the shifts that it takes away would have done towards the contract. */
        double byShifts;

        double credited;

        Period(Code code) {
            this.code = code;
        }
    }

    AbsenceKeeper(Terms terms, Book book, CodeBook codes) {
        this.terms = terms;
        this.book = book;
        this.codes = codes;
    }

    /** The full-time days that the last day written took for a cause. */
    double away(AbsenceKind.Cause cause) {
        return away.getOrDefault(cause, 0.0);
    }

    void write(LocalDate date, Day day) {
        away.clear();
        boolean whole = day.absent() && day.away().isEmpty();
        period = !whole ? null : period != null && period.code.equals(day.code()) ? period : new Period(day.code());
        boolean rest = Uncharged.isRest(terms.person, date, day);
        if (!rest) {
            onLeave = Uncharged.drawnOn(terms.unit, day) == Account.LEAVE;
        } else if (onLeave && !day.absent() && day.work() == null) {
            eveOfReturn(date);
        } else if (Uncharged.drawnOn(terms.unit, day) != Account.LEAVE) {
            onLeave = false;
        }
        if (period != null) {
            wholeDay(date, day, rest, period);
        }
        day.away().forEach(part -> part(date, day, rest, part));
    }

    private void eveOfReturn(LocalDate date) {
        if (terms.countsMondayToSaturday() && terms.accounting.untilReturn() && !terms.isSundayOrHoliday(date)) {
            book.add(Heading.LEAVE_TAKEN, 1, "entry.beforeReturn");
        }
    }

    /** Each day is written down, charged or not, so that the manager sees how a period was counted. */
    private void wholeDay(LocalDate date, Day day, boolean rest, Period within) {
        AbsenceKind kind = terms.unit.absenceKind(day.code()).orElseThrow();
        boolean holiday = terms.holidays.contains(date);
        Optional<Rhythm> rhythm = rest ? Optional.empty() : Rhythm.of(terms.unit, codes, terms.person, date);
        double shift = rest ? 0 : days(date, day, rhythm);
        double week = 5 * terms.fraction(date);
        double charged = holiday ? 0 : Math.max(0, Math.min(shift, week - within.weekDays));
        within.weekDays += charged;
        within.weekHolidays += holiday ? Math.min(1, shift) : 0;
        within.weekDue += terms.isDue(date) ? terms.minutesDue(date) : 0;
        boolean seventh = ++within.length % 7 == 0;
        double toWeek = seventh ? Math.max(0, week - within.weekHolidays - within.weekDays) : 0;
        double worth = (charged + toWeek) * terms.fifth(date);
        worth = seventh ? Math.max(worth, within.weekDue - within.weekWorth) : worth;
        within.weekWorth += worth;
        if (seventh) {
            within.weekDays = 0;
            within.weekHolidays = 0;
            within.weekDue = 0;
            within.weekWorth = 0;
        }

        Message why = Message.of(
                holiday
                        ? "entry.holiday"
                        : rest ? "entry.rest" : charged < shift - Terms.NOTHING ? "entry.weekFull" : "entry.charged",
                day.code());
        Account account = kind.account();
        if (account == Account.LEAVE && terms.countsMondayToSaturday()) {
            boolean counted = !terms.isSundayOrHoliday(date) && (onLeave || !terms.accounting.untilReturn());
            book.add(
                    Heading.LEAVE_TAKEN,
                    counted ? 1 : 0,
                    holiday ? "entry.holiday" : counted ? "entry.charged" : "entry.rest",
                    day.code());
        } else if (account == Account.LEAVE || account == Account.SAVINGS) {
            double each = account == Account.LEAVE ? terms.leaveFor(date) : 1;
            book.add(Heading.taking(account), charged * each, why, null);
            if (toWeek > Terms.NOTHING) {
                book.add(Heading.taking(account), toWeek * each, "entry.wholeWeek", day.code());
            }
        } else if (account != null) {
            book.add(
                    Heading.taking(account),
                    holiday || rest ? 0 : account == Account.OVERTIME ? planned(date, day) : 1,
                    Message.of(holiday ? "entry.holiday" : rest ? "entry.rest" : "entry.charged", day.code()),
                    null);
        }
        tally(kind, charged + toWeek);

        if (worthOf(kind) == Worth.NOTHING) {
            book.add(Heading.CREDITED, 0, "entry.worthNothing", day.code());
        } else if (worthOf(kind) == Worth.PLANNED) {
            double minutes = rest ? 0 : planned(date, day);
            book.add(
                    Heading.CREDITED,
                    !holiday ? minutes : terms.accounting.noDebt() ? beyondHoliday(date, minutes) : 0,
                    why,
                    null);
        } else {
            double owed = day.due() == null ? 0 : owed(date, day, rhythm);
            within.byDays += worth;
            within.byShifts += !terms.accounting.noDebt() ? 0 : holiday ? beyondHoliday(date, owed) : owed;
            double credit = Math.max(within.byDays, within.byShifts) - within.credited;
            within.credited += credit;
            if (credit > worth + Terms.NOTHING) {
                why = Message.of("entry.noDebt", day.code());
            } else if (Math.abs(credit - charged * terms.fifth(date)) > Terms.NOTHING) {
                why = Message.of(seventh ? "entry.wholeWeek" : "entry.alreadyCounted", day.code());
            }
            book.add(Heading.CREDITED, credit, why, null);
        }
    }

    private void part(LocalDate date, Day day, boolean rest, PartAway part) {
        AbsenceKind kind = terms.unit.absenceKind(part.code()).orElseThrow();
        boolean holiday = terms.holidays.contains(date);
        Optional<Rhythm> rhythm = Rhythm.of(terms.unit, codes, terms.person, date);
        double share = holiday || rest ? 0 : part.share();
        double days = share * days(date, day, rhythm);
        double minutes = share == 0 ? 0 : part.inHours() ? part.minutes() : share * planned(date, day);
        Message why =
                Message.of(holiday ? "entry.holiday" : rest ? "entry.rest" : "entry.part", part.code(), part.times());
        Account account = kind.account();
        if (account != null) {
            book.add(
                    Heading.taking(account),
                    switch (account) {
                        case LEAVE ->
                            terms.countsMondayToSaturday()
                                    ? (date.getDayOfWeek() == DayOfWeek.SUNDAY ? 0 : share)
                                    : days * terms.leaveFor(date);
                        case SAVINGS -> days;
                        case HOURS, OVERTIME -> minutes;
                        case RTT, HOLIDAYS -> share;
                    },
                    why,
                    null);
        }
        tally(kind, days);
        if (worthOf(kind) == Worth.NOTHING) {
            book.add(Heading.CREDITED, 0, "entry.worthNothing", part.code());
        } else if (part.inHours() || worthOf(kind) == Worth.PLANNED) {
            book.add(Heading.CREDITED, minutes, why, null);
        } else {
            book.add(
                    Heading.CREDITED,
                    Math.max(days * terms.fifth(date), terms.accounting.noDebt() ? share * owed(date, day, rhythm) : 0),
                    why,
                    null);
        }
    }

    private Worth worthOf(AbsenceKind kind) {
        return requireNonNullElse(kind.worth(), terms.accounting.absenceWorth());
    }

    private void tally(AbsenceKind kind, double days) {
        if (kind.cause() != null) {
            away.merge(kind.cause(), days, Double::sum);
        }
    }

    /** A holiday from Monday to Friday has already taken a day's hours off those that are due. */
    private double beyondHoliday(LocalDate date, double minutes) {
        return Math.max(0, minutes - (Terms.isWeekday(date) ? terms.weeklyMinutes(date) / 5 : 0));
    }

    /** The full-time days that a day of work stands for. */
    private double days(LocalDate date, Day day, Optional<Rhythm> rhythm) {
        boolean inHours = terms.accounting.inHours(Account.LEAVE);
        double fifth = terms.fifth(date);
        if (day.due() == null
                || fifth == 0
                || (rhythm.isEmpty() && !inHours && day.due().paid() <= ORDINARY_SHIFT)) {
            return weekday(date);
        }
        double days = owed(date, day, rhythm) / fifth;
        boolean oneDay = (days >= 1 && days <= STILL_A_DAY)
                || rhythm.filter(own -> own.isFiveDays(terms.fraction(date))).isPresent();
        return (oneDay && !inHours) ? 1 : days;
    }

    /** With no cycle, the week is taken to be spread evenly over the weekdays that are not off. */
    private double weekday(LocalDate date) {
        long off = terms.person.contract().on(date).daysOff().stream()
                .filter(day -> day.compareTo(DayOfWeek.FRIDAY) <= 0)
                .count();
        return 5 * terms.fraction(date) / Math.max(1, 5 - off);
    }

    private double planned(LocalDate date, Day day) {
        return day.due() == null ? weekday(date) * terms.fifth(date) : day.due().paidOn(date, terms.unit.zone());
    }

    private double owed(LocalDate date, Day day, Optional<Rhythm> rhythm) {
        double minutes = day.due() == null ? planned(date, day) : day.due().paid();
        return minutes * rhythm.map(own -> own.owed(terms.weeklyMinutes(date))).orElse(1.0);
    }
}
