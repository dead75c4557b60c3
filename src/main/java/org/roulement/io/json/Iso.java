package org.roulement.io.json;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** Dates as files and the command line write them. */
public final class Iso {
    private Iso() {}

    public static LocalDate date(String text) {
        try {
            return Limits.checked(LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            throw new BadInput(Message.of("input.notDate", text));
        }
    }

    public static YearMonth month(String text) {
        try {
            return YearMonth.from(Limits.checked(YearMonth.parse(text).atDay(1)));
        } catch (DateTimeParseException e) {
            throw new BadInput(Message.of("input.notMonth", text));
        }
    }

    /** Such as {@code SAT}. */
    static String weekday(DayOfWeek day) {
        return day.name().substring(0, 3);
    }

    /** An enum's constant as JSON spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
