package org.roulement.importing;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of days and months in French and English, whole or cut short. */
public final class Almanac {
    private static final List<List<String>> WEEKDAYS =
            names(DayOfWeek.values(), (day, locale) -> day.getDisplayName(TextStyle.FULL, locale));
    private static final List<List<String>> MONTHS =
            names(Month.values(), (month, locale) -> month.getDisplayName(TextStyle.FULL, locale));

    private Almanac() {}

    private static <T> List<List<String>> names(T[] values, BiFunction<T, Locale, String> name) {
        return Stream.of(Locale.FRENCH, Locale.ENGLISH)
                .map(locale -> Arrays.stream(values)
                        .map(value -> Values.plain(name.apply(value, locale)))
                        .toList())
                .toList();
    }

    /** The weekday of the first of seven cells that name a week's days in order, in one language. */
    static Optional<DayOfWeek> week(List<Cell> seven) {
        List<String> words = seven.stream()
                .map(cell -> cell.plain().replaceFirst(" ?\\d{1,2}$", "").replace("weds", "wed"))
                .toList();
        return WEEKDAYS.stream()
                .flatMap(names -> Arrays.stream(DayOfWeek.values())
                        .filter(first -> IntStream.range(0, 7)
                                .allMatch(day -> !words.get(day).isEmpty()
                                        && names.get(first.plus(day).getValue() - 1)
                                                .startsWith(words.get(day)))))
                .findFirst();
    }

    public static boolean names(String word, DayOfWeek day) {
        return !word.isEmpty()
                && WEEKDAYS.stream()
                        .anyMatch(names -> names.get(day.getValue() - 1).startsWith(word));
    }

    /** Nothing for "jui", which could be two. */
    static Optional<Month> month(String word) {
        List<Month> named = Arrays.stream(Month.values())
                .filter(month -> word.length() >= 3
                        && MONTHS.stream()
                                .anyMatch(
                                        names -> names.get(month.getValue() - 1).startsWith(word)))
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The first month with its year in a title: "Planning de juillet 2027", "07/2027" or "2027-07". */
    static Optional<YearMonth> monthIn(String title) {
        String plain = Values.plain(title);
        Matcher year = Pattern.compile("\\b(19[7-9]|2[01]\\d)\\d\\b").matcher(plain);
        if (!year.find()) {
            return Optional.empty();
        }
        Matcher figures = Pattern.compile("(?:^|\\D )(0?[1-9]|1[0-2]) \\d{4}$|^\\d{4} (0[1-9]|1[0-2])\\b")
                .matcher(plain);
        return Arrays.stream(plain.split(" ", -1))
                .flatMap(word -> month(word).stream())
                .findFirst()
                .or(() -> figures.find()
                        ? Optional.of(
                                Month.of(Integer.parseInt(requireNonNullElse(figures.group(1), figures.group(2)))))
                        : Optional.empty())
                .map(month -> YearMonth.of(Integer.parseInt(year.group()), month));
    }
}
