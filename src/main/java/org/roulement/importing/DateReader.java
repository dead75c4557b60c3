package org.roulement.importing;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/**
 * Reads the dates of one table. Whether the day or the month comes first is taken from all of them together, or else
 * asked.
 */
public final class DateReader {
    private static final String TIME = "(?:[ T]\\d{1,2}:\\d\\d.*)?";
    private static final Pattern ISO = Pattern.compile("(\\d{4})[-/. ]?(\\d{1,2})[-/. ]?(\\d{1,2})" + TIME);
    private static final Pattern FIGURES =
            Pattern.compile("(?:\\p{L}+[.,]? )?(\\d{1,2})[-/. ](\\d{1,2})[-/. ](\\d{4}|\\d{2})" + TIME);
    private static final Pattern WORDS = Pattern.compile(
            "(?:[a-z]+ )??(?:(\\d{1,2})(?:er|st|nd|rd|th)? ?([a-z]{3,})|([a-z]{3,}) (\\d{1,2})(?:st|nd|rd|th)?) (\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})(?:[.,]\\d+)?");
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

    private final boolean dayFirst;

    public DateReader(Dialogue dialogue, List<Cell> cells) {
        Optional<Cell> twoWays = cells.stream()
                .filter(cell -> !read(cell, true).equals(read(cell, false)))
                .findFirst();
        boolean mustBeDay = cells.stream()
                .anyMatch(cell ->
                        read(cell, true).isPresent() && read(cell, false).isEmpty());
        boolean mustBeMonth = cells.stream()
                .anyMatch(cell ->
                        read(cell, false).isPresent() && read(cell, true).isEmpty());
        if (twoWays.isPresent()
                && (!(mustBeDay || mustBeMonth)
                        || dialogue.given(Question.Topic.DATES.key("")).isPresent())) {
            dayFirst = !dialogue.choose(new Question(
                            Question.Topic.DATES,
                            "",
                            twoWays.get().place(),
                            Message.of("ask.dates", twoWays.get().text()),
                            List.of(Dialogue.choice("dmy", "ask.dayFirst"), Dialogue.choice("mdy", "ask.monthFirst"))))
                    .orElse("")
                    .equals("mdy");
        } else {
            dayFirst = mustBeDay || !mustBeMonth;
        }
    }

    public LocalDate date(Cell cell) {
        return read(cell, dayFirst)
                .orElseThrow(() -> cell.isBlank()
                        ? cell.refusal("input.missing")
                        : cell.refusal("input.notTypedDate", cell.text()));
    }

    static boolean isDate(Cell cell) {
        return read(cell, true).or(() -> read(cell, false)).isPresent();
    }

    static Optional<LocalDate> read(Cell cell, boolean dayFirst) {
        if (cell.text().length() < 5 || cell.text().length() > 40) {
            return Optional.empty();
        }
        Matcher found = SERIAL.matcher(cell.text());
        if (found.matches()) {
            return Optional.of(EXCEL_EPOCH.plusDays(number(found, 1)));
        }
        if (found.usePattern(FIGURES).matches()) {
            return date(number(found, 3), number(found, dayFirst ? 2 : 1), number(found, dayFirst ? 1 : 2));
        }
        if (found.usePattern(ISO).matches() && cell.text().length() >= 8) {
            return date(number(found, 1), number(found, 2), number(found, 3));
        }
        Matcher words = WORDS.matcher(cell.plain());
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
