package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Grid;

/** Finds the rows of weekdays: whole weeks, weeks of five or six days, or some days only. */
public final class WeekLines {
    private WeekLines() {}

    /** A row of single letters may be someone's codes, so after the first such line only its like counts. */
    public static List<DayLine> all(Grid grid) {
        List<DayLine> lines = new ArrayList<>();
        Map<String, String> words = new HashMap<>();
        for (int row = 0; row < grid.height(); row++) {
            on(grid, row, words)
                    .filter(line -> lines.isEmpty()
                            || line.first().weekday().length() > 1
                            || spelling(line).equals(spelling(lines.get(0))))
                    .ifPresent(lines::add);
        }
        return lines;
    }

    private static List<String> spelling(DayLine line) {
        return line.days().values().stream().limit(5).map(DayText::weekday).toList();
    }

    static Optional<DayLine> on(Grid grid, int row, Map<String, String> known) {
        NavigableMap<Integer, String> words = new TreeMap<>();
        for (int column = 0; column < grid.width(); column++) {
            String word = known.computeIfAbsent(grid.text(row, column), Weekdays::word);
            if (Almanac.isWeekday(word)) {
                words.put(column, word);
            }
        }
        Set<String> distinct = Set.copyOf(words.values());
        DayLine best = null;
        for (int language = 0; distinct.size() >= 2 && language < Almanac.languages(); language++) {
            int tried = language;
            List<String> own = Lists.without(List.copyOf(distinct), word -> !Almanac.isWeekday(word, tried));
            boolean letters = own.stream().allMatch(word -> word.length() == 1 && word.charAt(0) < 0x1000);
            if (letters ? !spellWeek(own, language) : own.size() < (Almanac.isUsual(language) ? 2 : 5)) {
                continue;
            }
            NavigableMap<Integer, DayText> days = spelt(words, language);
            NavigableMap<Integer, DayText> weeks = weeks(grid, row, words, language);
            days = weeks.size() >= days.size() ? weeks : days;
            if (!days.isEmpty() && (best == null || days.size() > best.days().size())) {
                best = new DayLine(grid, row, days, Set.of(row), List.of(language), Optional.empty());
            }
        }
        return Optional.ofNullable(best);
    }

    /** Most rows of codes lack some letter from Monday to Friday, and need no closer look. */
    private static boolean spellWeek(List<String> letters, int language) {
        return EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                .allMatch(day -> letters.stream().anyMatch(letter -> Almanac.names(letter, language, day)));
    }

    /** Words that can be one day only may come again, and leave days out. */
    private static NavigableMap<Integer, DayText> spelt(NavigableMap<Integer, String> words, int language) {
        NavigableMap<Integer, DayText> days = new TreeMap<>();
        int offset = 0;
        for (Map.Entry<Integer, String> word : words.entrySet()) {
            List<DayOfWeek> named = Arrays.stream(DayOfWeek.values())
                    .filter(day -> Almanac.names(word.getValue(), language, day))
                    .toList();
            if (named.size() == 1
                    && (word.getValue().length() > 1 || word.getValue().charAt(0) > 0x1000)) {
                offset += Math.floorMod(named.get(0).getValue() - 1 - offset, 7);
                days.put(word.getKey(), DayText.unnumbered(word.getValue(), offset));
            }
        }
        Set<Integer> weekdays =
                days.values().stream().map(day -> day.offset() % 7).collect(Collectors.toSet());
        long offsets = days.values().stream().map(DayText::offset).distinct().count();
        // Names such as Sam and Dom are weekdays too, but come in no order.
        int wholeWeeks =
                days.isEmpty() ? 0 : (offset - days.firstEntry().getValue().offset()) / 7;
        boolean inOrder = !days.isEmpty() && offsets >= weekdays.size() * (wholeWeeks + 0.5);
        boolean enough = weekdays.size() >= (Almanac.isUsual(language) ? 3 : 5)
                || (Almanac.isUsual(language) && weekdays.equals(Set.of(5, 6)));
        return enough && inOrder ? days : new TreeMap<>();
    }

    /** Weeks of headings side by side, down to one letter each: seven from any day, or five or six from Monday. */
    private static NavigableMap<Integer, DayText> weeks(
            Grid grid, int row, NavigableMap<Integer, String> words, int language) {
        List<Integer> columns = Lists.without(
                List.copyOf(words.keySet()),
                column -> grid.isCopy(grid.cell(row, column))
                        && grid.text(row, column - 1).equals(grid.text(row, column)));
        NavigableMap<Integer, DayText> days = new TreeMap<>();
        List<DayOfWeek> firsts = List.of(DayOfWeek.values());
        int week = 0;
        for (int at = 0; at < columns.size(); ) {
            int length = 0;
            for (DayOfWeek first : firsts) {
                while (length < 7
                        && at + length < columns.size()
                        && Almanac.names(
                                requireNonNull(words.get(columns.get(at + length))), language, first.plus(length))
                        && (length == 0 || words.containsKey(columns.get(at + length) - 1))) {
                    length++;
                }
                if (length == 7 || (length >= 5 && first == DayOfWeek.MONDAY)) {
                    for (int day = 0; day < length; day++) {
                        int column = columns.get(at + day);
                        DayText text = DayText.unnumbered(
                                requireNonNull(words.get(column)), 7 * week + first.getValue() - 1 + day);
                        do {
                            days.put(column++, text);
                        } while (words.containsKey(column) && !columns.contains(column));
                    }
                    firsts = List.of(first);
                    week++;
                    break;
                }
                length = 0;
            }
            at += Math.max(1, length);
        }
        return days;
    }
}
