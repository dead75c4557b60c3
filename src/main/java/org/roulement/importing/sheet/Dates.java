package org.roulement.importing.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;

/** Whole dates, as people and spreadsheets write them. */
public final class Dates {
    private static final String TIME = "(?:[ T]\\d{1,2}:\\d\\d.*)?";
    private static final Pattern ISO = Pattern.compile("(\\d{4})[-/. ]?(\\d{1,2})[-/. ]?(\\d{1,2})" + TIME);
    private static final Pattern FIGURES =
            Pattern.compile("(?:\\p{L}+[.,]? )?(\\d{1,2})[-/. ](\\d{1,2})[-/. ](\\d{4}|\\d{2})" + TIME);
    private static final Pattern WORDS = Pattern.compile(
            "(?:\\p{L}+ )??(?:(\\d{1,2})(?:er|st|nd|rd|th)? ?(\\p{L}{3,})|(\\p{L}{3,}) (\\d{1,2})(?:st|nd|rd|th)?) (\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})(?:[.,]\\d+)?");
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

    private Dates() {}

    public static Optional<LocalDate> read(String text, boolean dayFirst) {
        if (text.length() < 5 || text.length() > 40) {
            return Optional.empty();
        }
        Matcher found = SERIAL.matcher(text);
        if (found.matches()) {
            return Optional.of(EXCEL_EPOCH.plusDays(number(found, 1)));
        }
        if (found.usePattern(FIGURES).matches()) {
            return date(number(found, 3), number(found, dayFirst ? 2 : 1), number(found, dayFirst ? 1 : 2));
        }
        if (found.usePattern(ISO).matches() && text.length() >= 8) {
            return date(number(found, 1), number(found, 2), number(found, 3));
        }
        Matcher words = WORDS.matcher(Values.plain(text).replaceAll(" del? ", " "));
        if (!words.matches()) {
            return Optional.empty();
        }
        boolean french = words.group(1) != null;
        return Almanac.month(words.group(french ? 2 : 3))
                .flatMap(month -> date(number(words, 5), month.getValue(), number(words, french ? 1 : 4)));
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            return Optional.of(Limits.checked(
                    LocalDate.of(year < 70 ? 2000 + year : year < 100 ? 1900 + year : year, month, day)));
        } catch (DateTimeException | BadInput e) {
            return Optional.empty();
        }
    }
}
