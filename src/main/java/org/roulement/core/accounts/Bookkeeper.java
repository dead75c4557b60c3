package org.roulement.core.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/**
 * Writes one person's accounts from their planning: the hours due and worked itself, and the rest through a keeper for
 * each.
 */
final class Bookkeeper {
    private static final int USUAL_ON_CALL_SHARE = 25;

    private final Terms terms;
    private final Book book = new Book();
    private final Bands bands;

    private Bookkeeper(Unit unit, Person person) {
        terms = new Terms(unit, person);
        bands = new Bands(terms);
    }

    /** From the unit's start to the end of a year. */
    static NavigableMap<LocalDate, List<Entry>> until(Unit unit, Person person, int lastYear) {
        Bookkeeper keeper = new Bookkeeper(unit, person);
        LocalDate last = Terms.wholeYear(lastYear).last();
        if (!last.isBefore(unit.start())) {
            keeper.write(new DateRange(unit.start(), last));
        }
        return keeper.book.byDate;
    }

    private void write(DateRange period) {
        NavigableMap<LocalDate, List<Correction>> corrections = terms.unit.corrections().stream()
                .filter(each ->
                        each.person().equals(terms.person.id()) && !each.date().isAfter(period.last()))
                .collect(Collectors.groupingBy(Correction::date, TreeMap::new, Collectors.toList()));
        terms.covered(period).ifPresent(covered -> write(covered, corrections));
        // Someone's account may be settled after their last day.
        corrections.forEach((date, own) -> {
            book.turnTo(date);
            own.forEach(this::correct);
        });
    }

    /** Takes the corrections of these days out of the map. */
    private void write(DateRange covered, Map<LocalDate, List<Correction>> corrections) {
        CodeBook codes = new CodeBook(terms.unit);
        AbsenceKeeper absences = new AbsenceKeeper(terms, book, codes);
        HolidayKeeper holidays = new HolidayKeeper(terms, book, codes);
        OvertimeKeeper overtime = new OvertimeKeeper(terms, book, codes, bands);
        LapseKeeper lapses = new LapseKeeper(terms, book);
        for (int year = covered.first().getYear(); year <= covered.last().getYear(); year++) {
            DateRange days = terms.covered(Terms.wholeYear(year)).orElseThrow();
            LeaveKeeper leave = new LeaveKeeper(terms, book, days);
            Planning planning = Planning.of(terms.unit, terms.person, days);
            for (int index = 0; index < days.length(); index++) {
                LocalDate date = days.date(index);
                Day day = planning.day(0, index);
                book.turnTo(date);
                lapses.open(date, index == 0 && date.isAfter(covered.first()));
                leave.open(date);
                hours(date, day);
                absences.write(date, day);
                leave.close(date, day, absences.away(AbsenceKind.Cause.HEALTH));
                holidays.write(date, day);
                overtime.write(date, day);
                requireNonNullElse(corrections.remove(date), List.<Correction>of())
                        .forEach(this::correct);
                lapses.close(date, absences.away(AbsenceKind.Cause.HEALTH) + absences.away(AbsenceKind.Cause.FAMILY));
            }
        }
    }

    private void hours(LocalDate date, Day day) {
        if (terms.isDue(date)) {
            book.add(Heading.DUE, terms.minutesDue(date), "entry.due");
        }
        if (day.work() != null) {
            worked(date, day, day.work());
        }
        if (day.onCall() != null) {
            onCall(date, day.onCall());
        }
    }

    private void worked(LocalDate date, Day day, ShiftTimes times) {
        Message why = switch (day.source()) {
            case PLAN -> Message.of("entry.code", day.code());
            case REAL_TIMES -> Message.of("entry.realTime", times);
            case OTHER_WORK -> OtherWork.nameIn(terms.unit);
        };
        book.add(Heading.WORKED, times.paidOn(date, terms.unit.zone()), why, null);
        if (times.isNight()) {
            book.add(Heading.NIGHTS, 1, why, null);
        }
        if (date.getDayOfWeek() == DayOfWeek.SUNDAY) {
            book.add(Heading.SUNDAYS, 1, why, null);
        }
        if (terms.holidays.contains(date)) {
            book.add(Heading.HOLIDAYS_WORKED, 1, why, null);
        }
    }

    private void onCall(LocalDate date, Day.Wait wait) {
        bands.of(date, wait.time())
                .forEach((band, minutes) ->
                        book.add(Heading.ON_CALL, minutes, Message.of("entry.code", wait.code()), band));
        for (Interval call : wait.calls()) {
            Message why = Message.of("entry.call", call.clock());
            book.add(Heading.WORKED, call.elapsedOn(date, terms.unit.zone()), why, null);
            bands.of(date, call).forEach((band, minutes) -> book.add(Heading.CALLED_OUT, minutes, why, band));
        }
        if (terms.accounting.onCallRecovered()) {
            int percent = terms.law("on-call-share")
                    .map(article -> article.value("percent"))
                    .orElse(USUAL_ON_CALL_SHARE);
            book.add(
                    Heading.ON_CALL_EARNED,
                    book.today(Heading.ON_CALL) * percent / 100,
                    "entry.onCallShare",
                    wait.code(),
                    percent);
        }
    }

    private void correct(Correction correction) {
        Account account = correction.account();
        double amount = terms.accounting.booked(account, correction.amount());
        book.add(Heading.of(correction), amount, "entry.reason", correction.reason());
        if (correction.kind() == Correction.Kind.SAVED) {
            double fifth = terms.fifth(correction.date());
            book.add(
                    Heading.SAVINGS_EARNED,
                    !terms.accounting.inHours(account) ? amount : fifth == 0 ? 0 : amount / fifth,
                    "entry.reason",
                    correction.reason());
            if (account == Account.RTT) {
                book.add(Heading.HOURS_SAVED, amount * fifth, "entry.reason", correction.reason());
            }
        }
    }
}
