package org.roulement.importing.layout;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.Limits;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Values;

/**
 * What a heading says of its day: "Mon 7", "7th", "07/06" or "lundi 7 juin 2027". What it leaves unsaid is 0 or empty.
 *
 * @param offset for a day with no number, how far it is from the first Monday of its line; for a period, how far its
 *     last day is from its first
 */
public record DayText(String weekday, int day, int month, int year, int offset) {
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d{1,4}");
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?:du |from |vom |del |dal |van )?([^-–]+?|\\S+(?= ))(?: ?[-–] ?| (?:to|au|bis|al|t/m) )([^-–]+|(?<= )\\S+)");
    private static final int LONGEST_PERIOD = 42;
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|e|o");
    private static final Set<String> LINKS = Set.of("de", "del", "of", "le", "the", "den", "feira");
    private static final Pattern MACHINE =
            Pattern.compile("\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|[3-5]\\d{4}([.,]\\d+)?|20\\d{6}");

    /**
     * How a line of headings settles what one of them leaves open.
     *
     * @param months whether "Mar" is March, and not "mardi"
     */
    record Style(boolean dayFirst, boolean months) {
        static final List<Style> ALL =
                List.of(new Style(true, false), new Style(true, true), new Style(false, false), new Style(false, true));
    }

    static Optional<DayText> of(String written, Style style) {
        if (written.length() > 48 || written.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Matcher period = PERIOD.matcher(written);
        return (period.matches() ? period(period.group(1), period.group(2), style) : Optional.<DayText>empty())
                .or(() -> single(written, style));
    }

    /** Such as "7/6 - 13/6", or "7 to 13 June 2027", whose first day takes what it lacks from the last. */
    private static Optional<DayText> period(String from, String to, Style style) {
        return single(to, style)
                .filter(last -> last.month > 0)
                .flatMap(last -> single(from, style)
                        .filter(first -> first.month > 0 || (first.day < last.day && to.matches(".*\\p{L}{3}.*")))
                        .map(first -> {
                            int month = first.month > 0 ? first.month : last.month;
                            int year = first.year > 0 || last.year == 0
                                    ? first.year
                                    : last.year - (month > last.month ? 1 : 0);
                            return new DayText(first.weekday, first.day, month, year, 0);
                        })
                        .filter(first -> first.year == 0
                                || YearMonth.of(first.year, first.month).isValidDay(first.day))
                        .filter(first -> first.until(last) > 0 && first.until(last) < LONGEST_PERIOD)
                        .map(first ->
                                new DayText(first.weekday, first.day, first.month, first.year, first.until(last))));
    }

    private static Optional<DayText> single(String written, Style style) {
        String text = written.replaceFirst("(?i)(?<=\\d)[ T]\\d{1,2}:\\d\\d(:\\d\\d)?( ?[ap]m)?$", "");
        if (MACHINE.matcher(text).matches()) {
            return Dates.read(text, true)
                    .map(date -> new DayText("", date.getDayOfMonth(), date.getMonthValue(), date.getYear(), 0));
        }
        if (text.matches(".*[:%#=].*|[-+].*|\\d+,\\d+")) {
            return Optional.empty();
        }
        // In Chinese, Japanese and Korean, a sign follows each number.
        boolean yearFirst = text.matches(".*\\d ?[月월].*");
        String plain = Values.plain(text.replaceAll("(?<=\\d) ?[年月日년월일]", " "));
        List<Integer> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        Matcher token = TOKEN.matcher(plain);
        while (token.find()) {
            boolean suffix = token.start() > 0 && Character.isDigit(plain.charAt(token.start() - 1));
            if (Character.isDigit(token.group().charAt(0))) {
                if (suffix) {
                    return Optional.empty();
                }
                numbers.add(Integer.valueOf(token.group()));
            } else if (!(suffix && FILLER.matcher(token.group()).matches()) && !LINKS.contains(token.group())) {
                words.add(token.group());
            }
        }
        return worded(numbers, words, yearFirst ? new Style(false, false) : style);
    }

    private static Optional<DayText> worded(List<Integer> numbers, List<String> words, Style style) {
        String weekday = "";
        int month = 0;
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            Optional<Month> named = Almanac.month(word).filter(found -> numbers.size() < 3);
            boolean monthFollows = words.stream()
                    .skip(index + 1L)
                    .anyMatch(later -> Almanac.month(later).isPresent());
            boolean mayBeDay = weekday.isEmpty() && Almanac.isWeekday(word);
            boolean hasYear = numbers.size() == 2 && numbers.get(1) > 31;
            if (month == 0
                    && named.isPresent()
                    && (!mayBeDay || (!monthFollows && (style.months || hasYear || words.size() > 1)))) {
                month = named.get().getValue();
            } else if (mayBeDay) {
                weekday = word;
            } else if (index == 0 || (month > 0 && named.isPresent()) || (weekday.length() < 2 && month == 0)) {
                // After a day, other words are its label: "Thu 25 Christmas".
                return Optional.empty();
            }
        }
        return numbered(weekday, numbers, month, style.dayFirst);
    }

    private static Optional<DayText> numbered(String weekday, List<Integer> written, int named, boolean dayFirst) {
        List<Integer> numbers = new ArrayList<>(written);
        if (numbers.isEmpty() || numbers.size() > (named > 0 ? 2 : 3)) {
            return Optional.empty();
        }
        boolean yearFirst = numbers.get(0) > 1_000 && numbers.size() == (named > 0 ? 2 : 3);
        int year = numbers.size() < (named > 0 ? 2 : 3) ? 0 : numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        year += year > 0 && year < 100 ? 2000 : 0;
        int dayAt = numbers.size() == 2 && (yearFirst || !dayFirst) ? 1 : 0;
        int day = numbers.get(dayAt);
        int month = numbers.size() == 2 ? numbers.get(1 - dayAt) : named;
        boolean valid = day >= 1
                && day <= 31
                && month <= 12
                && (month > 0 || numbers.size() == 1)
                && (year == 0
                        || (year >= Limits.FIRST_YEAR
                                && year <= Limits.LAST_YEAR
                                && YearMonth.of(year, month).isValidDay(day)));
        return valid ? Optional.of(new DayText(weekday, day, month, year, 0)) : Optional.empty();
    }

    static DayText unnumbered(String weekday, int offset) {
        return new DayText(weekday, 0, 0, 0, offset);
    }

    DayText withWeekday(String word) {
        return new DayText(word, day, month, year, offset);
    }

    /** With the year that puts it within a week of a whole date, if one does. */
    Optional<DayText> near(DayText whole) {
        return whole.date()
                .minusDays(7)
                .datesUntil(whole.date().plusDays(8))
                .filter(date -> date.getMonthValue() == month && date.getDayOfMonth() == day)
                .findFirst()
                .map(date -> new DayText(weekday, day, month, date.getYear(), offset));
    }

    /** In days, since a heading may be a period. */
    public int length() {
        return day == 0 ? 1 : 1 + offset;
    }

    LocalDate date() {
        return LocalDate.of(year, month, day);
    }

    /** The days from this one to the next, as far as they tell. A month of unknown length ends as soon as it can. */
    public int until(DayText next) {
        if (day == 0) {
            return next.offset - offset;
        }
        if (year > 0 && next.year > 0) {
            return (int) (next.date().toEpochDay() - date().toEpochDay());
        }
        int months =
                month > 0 && next.month > 0 ? Math.floorMod(next.month - month + 6, 12) - 6 : next.day < day ? 1 : 0;
        int length = month > 0 ? Month.of(month).minLength() : 28;
        return next.day - day + months * Math.max(day, length);
    }
}
