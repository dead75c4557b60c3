package org.roulement.core.accounts;

import java.time.LocalDate;
import org.roulement.core.base.Message;
import org.roulement.core.day.Day;
import org.roulement.core.unit.CodeBook;

/** The days that public holidays and Sundays earn. */
final class HolidayKeeper {
    private final Terms terms;
    private final Book book;
    private final CodeBook codes;
    private int workedThisYear;
    private LocalDate lastSunday = LocalDate.MIN;

    /**
     * The days in hand that lowered no hours due, as a holiday from Monday to Friday does. Taking one counts for its
     * hours, or the day that is owed would make a debt.
     */
    private double withHours;

    HolidayKeeper(Terms terms, Book book, CodeBook codes) {
        this.terms = terms;
        this.book = book;
        this.codes = codes;
    }

    /** Once the day's work and absences are written. */
    void write(LocalDate date, Day day) {
        double taken = Math.min(withHours, book.today(Heading.HOLIDAYS_TAKEN));
        if (taken > Terms.NOTHING && book.today(Heading.CREDITED) == 0) {
            withHours -= taken;
            book.add(Heading.CREDITED, taken * terms.fifth(date), "entry.dayWithHours");
        }
        workedThisYear = date.getDayOfYear() == 1 ? 0 : workedThisYear;
        if (!terms.isSundayOrHoliday(date)) {
            return;
        }
        boolean holiday = terms.holidays.contains(date);
        if (day.work() != null) {
            lastSunday = date;
            workedThisYear++;
            if (holiday) {
                earn(date, 1, !Terms.isWeekday(date), Message.of("entry.holidayWorked", day.code()));
            }
            terms.law("sundays")
                    .filter(article -> article.value("count") == workedThisYear)
                    .ifPresent(article ->
                            earn(date, article.value("days"), true, Message.of("entry.sundays", workedThisYear)));
        } else if (holiday
                && restsAsUsual(day)
                && terms.law("holiday-on-rest")
                        .filter(article -> hasVariableRest(date, article.value("sundays")))
                        .isPresent()) {
            earn(date, terms.fraction(date), !Terms.isWeekday(date), Message.of("entry.holidayOnRest"));
        }
    }

    /** A year's hours are net of all its holidays already. */
    private void earn(LocalDate date, double days, boolean keepsItsHours, Message why) {
        book.add(Heading.HOLIDAYS_EARNED, days, why, null);
        withHours += keepsItsHours
                        && terms.accounting.noDebt()
                        && terms.person.contract().on(date).yearHours() == null
                ? days
                : 0;
    }

    /** Whoever was given the day off in place of a shift has had the holiday. */
    private boolean restsAsUsual(Day day) {
        return (day.rests() || (day.due() == null && Uncharged.drawnOn(terms.unit, day) != null))
                && terms.unit.isRest(day.cycleCode());
    }

    /** With no cycle, it goes by how lately they worked a Sunday or a holiday. */
    private boolean hasVariableRest(LocalDate date, int sundaysAYear) {
        return Rhythm.of(terms.unit, codes, terms.person, date)
                .map(rhythm -> rhythm.sundays() >= sundaysAYear - Terms.NOTHING)
                .orElseGet(() -> (date.toEpochDay() - lastSunday.toEpochDay()) * sundaysAYear <= 364);
    }
}
