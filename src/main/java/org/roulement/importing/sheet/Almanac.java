package org.roulement.importing.sheet;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of days and months in the languages that the JDK knows. Those of the usual languages may be cut anywhere.
 * The others need two letters for a day and their own abbreviation for a month, or too many words would be dates.
 */
public final class Almanac {
    private static final List<String> USUAL = List.of("fr", "en", "de", "es", "it", "nl");
    private static final List<Locale> LOCALES = locales();

    /** For each language, the weekdays that a word may be, as bits from Monday up. */
    private static final Map<String, byte[]> WEEKDAYS = new HashMap<>();

    private static final Map<String, Set<Month>> USUAL_MONTHS = new HashMap<>();
    private static final Map<String, Set<Month>> MONTH_BEGINNINGS = new HashMap<>();
    private static final Map<String, Set<Month>> OTHER_MONTHS = new HashMap<>();

    static {
        for (int language = 0; language < LOCALES.size(); language++) {
            learnWeekdays(language);
            learnMonths(language);
        }
        Arrays.stream(DayOfWeek.values())
                .forEach(day -> IntStream.range(0, USUAL.size())
                        .forEach(language -> learn(
                                Values.plain(day.getDisplayName(TextStyle.FULL, LOCALES.get(language))) + "s",
                                language,
                                day)));
        learn("weds", USUAL.indexOf("en"), DayOfWeek.WEDNESDAY);
        learn("x", USUAL.indexOf("es"), DayOfWeek.WEDNESDAY);
    }

    private Almanac() {}

    private static List<Locale> locales() {
        return Stream.concat(
                        USUAL.stream(),
                        Arrays.stream(Locale.getAvailableLocales())
                                .map(Locale::getLanguage)
                                .filter(code -> code.length() == 2)
                                .sorted())
                .distinct()
                .map(Locale::forLanguageTag)
                .toList();
    }

    private static void learnWeekdays(int language) {
        for (DayOfWeek day : DayOfWeek.values()) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                String name = Values.plain(day.getDisplayName(style, LOCALES.get(language)));
                // One sign is a whole word in Chinese, Japanese and Korean.
                int least = isUsual(language) || (!name.isEmpty() && name.charAt(0) > 0x1000) ? 1 : 2;
                IntStream.rangeClosed(least, name.length())
                        .forEach(end -> learn(name.substring(0, end), language, day));
                if (name.length() == 2 && name.charAt(0) > 0x3000) {
                    learn(name.substring(1), language, day);
                }
            }
        }
    }

    private static void learn(String word, int language, DayOfWeek day) {
        WEEKDAYS.computeIfAbsent(word, first -> new byte[LOCALES.size()])[language] |= (byte) bit(day);
    }

    private static void learnMonths(int language) {
        for (Month month : Month.values()) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                String name = Values.plain(month.getDisplayName(style, LOCALES.get(language)));
                if (name.matches("\\p{L}{3,}")) {
                    add(isUsual(language) ? USUAL_MONTHS : OTHER_MONTHS, name, month);
                    for (int end = 3; isUsual(language) && end <= name.length(); end++) {
                        add(MONTH_BEGINNINGS, name.substring(0, end), month);
                    }
                }
            }
        }
    }

    private static void add(Map<String, Set<Month>> months, String word, Month month) {
        months.computeIfAbsent(word, first -> EnumSet.noneOf(Month.class)).add(month);
    }

    /** Languages are known by their numbers, from 0 to this. The usual ones come first. */
    public static int languages() {
        return LOCALES.size();
    }

    public static boolean isUsual(int language) {
        return language < USUAL.size();
    }

    private static int bit(DayOfWeek day) {
        return 1 << (day.getValue() - 1);
    }

    public static boolean isWeekday(String word) {
        return WEEKDAYS.containsKey(word);
    }

    public static boolean isWeekday(String word, int language) {
        byte[] days = WEEKDAYS.get(word);
        return days != null && days[language] != 0;
    }

    public static boolean names(String word, int language, DayOfWeek day) {
        byte[] days = WEEKDAYS.get(word);
        return days != null && (days[language] & bit(day)) != 0;
    }

    /** In French or English, whose abbreviations do not clash. */
    public static boolean names(String word, DayOfWeek day) {
        return names(word, 0, day) || names(word, 1, day);
    }

    /** In a date. Nothing for "jui", which could be two. */
    public static Optional<Month> month(String word) {
        return only(MONTH_BEGINNINGS.getOrDefault(word, OTHER_MONTHS.getOrDefault(word, Set.of())));
    }

    /** Among other words, where "Marc" is no month. */
    public static Optional<Month> monthInWords(String word) {
        return only(USUAL_MONTHS.getOrDefault(
                word, word.length() < 4 ? Set.of() : OTHER_MONTHS.getOrDefault(word, Set.of())));
    }

    private static Optional<Month> only(Set<Month> months) {
        return months.size() == 1 ? months.stream().findFirst() : Optional.empty();
    }
}
