package org.roulement.io.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;

/** Dates in words. */
public final class Dates {
    private final Words words;

    Dates(Words words) {
        this.words = words;
    }

    /** "14 July 2027". */
    public String full(LocalDate date) {
        return dayOfMonth(date) + format(date, " MMMM yyyy");
    }

    /** "Wed 14 Jul". */
    public String brief(LocalDate date) {
        return format(date, "EEE ") + dayOfMonth(date) + format(date, " MMM");
    }

    /** "Wed 14 Jul", or "Mon 12 – Sun 18 Jul". */
    public String brief(DateRange range) {
        if (range.length() == 1) {
            return brief(range.first());
        }
        return (isInOneMonth(range) ? format(range.first(), "EEE ") + dayOfMonth(range.first()) : brief(range.first()))
                + " – " + brief(range.last());
    }

    /** "July 2027" for a whole month; else "12 – 18 July 2027" and the like. */
    public String range(DateRange range) {
        if (range.equals(DateRange.of(YearMonth.from(range.first())))) {
            return month(YearMonth.from(range.first()));
        }
        if (range.length() == 1) {
            return full(range.first());
        }
        String rest = isInOneMonth(range)
                ? ""
                : range.first().getYear() == range.last().getYear() ? " MMMM" : " MMMM yyyy";
        return dayOfMonth(range.first()) + format(range.first(), rest) + " – " + full(range.last());
    }

    public String month(YearMonth month) {
        return format(month.atDay(1), "MMMM yyyy");
    }

    public String weekday(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, words.locale());
    }

    /** "Mon", "lun.". */
    public String shortWeekday(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, words.locale());
    }

    /** The head of a narrow column: "Mo", "Lu". */
    public String initials(DayOfWeek day) {
        return words.capitalised(weekday(day).substring(0, 2));
    }

    public String holiday(PublicHolidays.Day day) {
        String key = "holiday." + day.key();
        String name = words.keys().contains(key) ? words.say(key) : day.fallbackName(words.locale());
        return name.isBlank() || name.equals("undefined") ? words.say("date.holiday") : name;
    }

    private String dayOfMonth(LocalDate date) {
        return date.getDayOfMonth() == 1 ? words.say("date.first") : String.valueOf(date.getDayOfMonth());
    }

    private static boolean isInOneMonth(DateRange range) {
        return YearMonth.from(range.first()).equals(YearMonth.from(range.last()));
    }

    private String format(LocalDate date, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, words.locale()).format(date);
    }

    /** "July". */
    public String monthName(LocalDate date) {
        return words.capitalised(date.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, words.locale()));
    }

    /** "28 Jun – 25 Jul 2027". */
    public String span(DateRange range) {
        return dayOfMonth(range.first()) + (isInOneMonth(range) ? "" : format(range.first(), " MMM")) + " – "
                + dayOfMonth(range.last()) + format(range.last(), " MMM yyyy");
    }

    /** "12 – 18 Jul", or "28 Jun – 18 Jul". */
    public String daysAndMonths(DateRange range) {
        return (range.length() == 1
                        ? ""
                        : dayOfMonth(range.first()) + (isInOneMonth(range) ? "" : format(range.first(), " MMM"))
                                + " – ")
                + dayOfMonth(range.last())
                + format(range.last(), " MMM");
    }
}
