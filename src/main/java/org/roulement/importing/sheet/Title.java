package org.roulement.importing.sheet;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The months and years that a text names: "Planning de juillet 2027", "07/2027", "2027-07" or "Juin – Juillet".
 *
 * @param date a whole date in it, as in "week of 7 June 2027" or "printed 12/05/2027"
 */
public record Title(List<Month> months, List<Integer> years, Optional<LocalDate> date) {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19[7-9]|2[01]\\d)\\d(?!\\d)");
    private static final Pattern FIGURES = Pattern.compile(
            "(?:^|\\D )(0?[1-9]|1[0-2]) \\d{4}$|(?:^|\\D)(?:19|20)\\d\\d ?(0[1-9]|1[0-2])(?!\\d)|\\d{4} ?[年년] ?(0?[1-9]|1[0-2]) ?[月월]");
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\p{L}{3,})[-'’. ]{1,2}([23]\\d)");
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("\\d{1,2}[-/.]\\d{1,2}[-/.](\\d{4}|\\d\\d)|\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern WORDED_DATE = Pattern.compile(
            "(?<![\\d\\p{L}])(\\d{1,2})(?:er|st|nd|rd|th)?(?: (?:(?:au|to|bis|al|tot) )?(?:[a-z]+ )??(\\d{1,2})(?:st|nd|rd|th)?)? (?:de )?(\\p{L}{3,})\\b.*?(\\d{4})|(\\p{L}{3,}) (\\d{1,2})(?:st|nd|rd|th)?\\b.*?(\\d{4})");
    private static final int LONGEST = 200;

    public static Title of(String text) {
        String plain = Values.plain(text.length() > LONGEST ? text.substring(0, LONGEST) : text);
        List<Integer> years = YEAR.matcher(plain)
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .distinct()
                .toList();
        Matcher brief = SHORT_YEAR.matcher(text);
        if (brief.matches()
                && text.matches(".*[-'’].*")
                && Almanac.month(Values.plain(brief.group(1))).isPresent()) {
            years = List.of(2000 + Integer.parseInt(brief.group(2)));
        }
        boolean dated = !years.isEmpty();
        List<Month> months = Arrays.stream(plain.split("[^\\p{L}]+", -1))
                .flatMap(word -> Almanac.monthInWords(word)
                        .or(() -> dated && plain.matches(".*\\b" + word + " \\d+\\b.*")
                                ? Almanac.month(word)
                                : Optional.empty())
                        .stream())
                .distinct()
                .toList();
        Optional<LocalDate> date = dateIn(text, plain);
        Matcher figures = FIGURES.matcher(plain);
        if (months.isEmpty() && date.isPresent()) {
            return new Title(List.of(date.get().getMonth()), List.of(date.get().getYear()), date);
        }
        if (months.isEmpty() && figures.find()) {
            months = IntStream.rangeClosed(1, 3)
                    .mapToObj(figures::group)
                    .filter(Objects::nonNull)
                    .map(number -> Month.of(Integer.parseInt(number)))
                    .toList();
            Matcher joined = Pattern.compile("(?<!\\d)(20\\d\\d)\\d\\d(?!\\d)").matcher(plain);
            years = years.isEmpty() && joined.find() ? List.of(Integer.valueOf(joined.group(1))) : years;
        }
        return new Title(months, years, date);
    }

    private static Optional<LocalDate> dateIn(String text, String plain) {
        Matcher found = NUMERIC_DATE.matcher(text);
        if (found.find()) {
            String figures = found.group();
            return Dates.read(figures, true).or(() -> Dates.read(figures, false));
        }
        found = WORDED_DATE.matcher(plain);
        if (!found.find()) {
            return Optional.empty();
        }
        return found.group(1) == null
                ? Dates.read(found.group(6) + " " + found.group(5) + " " + found.group(7), true)
                : Dates.read(found.group(1) + " " + found.group(3) + " " + found.group(4), true);
    }

    public Optional<YearMonth> yearMonth() {
        return months.isEmpty() || years.isEmpty()
                ? Optional.empty()
                : Optional.of(YearMonth.of(years.get(0), months.get(0)));
    }
}
