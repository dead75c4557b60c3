package org.roulement.importing.layout;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Values;

/** Finds the weekdays that go with a line of numbered days: in its own cells, or in a row of theirs. */
final class Weekdays {
    private static final double MOST = 0.8;

    private Weekdays() {}

    /** A week of a calendar also looks further up, for the one row of weekdays that serves all the weeks. */
    static DayLine attached(DayLine line, List<DayLine> weeks) {
        List<Integer> rows = weeks.stream()
                .filter(week -> week.overlaps(line))
                .map(DayLine::row)
                .toList();
        List<Integer> near =
                Stream.of(-1, 1, -2, 2).map(step -> line.row() + step).toList();
        Stream<Integer> far =
                rows.stream()
                        .filter(row -> line.count() <= 7 && row < line.row())
                        .max(Comparator.naturalOrder())
                        .stream();
        // A few single letters are more likely someone's codes.
        Stream<Integer> others = near.stream()
                .filter(row -> line.count() >= 5
                        || line.grid().text(row, line.firstColumn()).length() > 1);
        return fitted(line)
                .or(() -> Stream.of(near.stream().filter(rows::contains), far, others)
                        .flatMap(each -> each)
                        .flatMap(row -> fitted(worded(line, row))
                                .map(found -> Math.abs(row - line.row()) > 2
                                                || (row - line.row() == -2
                                                        && line.count() <= 7
                                                        && isDays(line, row + 1))
                                        ? found
                                        : found.withRows(List.of(row)))
                                .stream())
                        .findFirst())
                .orElse(line);
    }

    private static boolean isDays(DayLine line, int row) {
        return line.days().keySet().stream()
                .anyMatch(column -> line.grid().text(row, column).matches("\\d\\d?"));
    }

    private static DayLine worded(DayLine line, int row) {
        NavigableMap<Integer, DayText> days = new TreeMap<>(line.days());
        days.replaceAll((column, day) -> day.withWeekday(word(line.grid().text(row, column))));
        return line.with(days);
    }

    /** The first word, so that "segunda-feira" is one. */
    static String word(String text) {
        return text.isEmpty() || text.length() > 24 ? "" : Values.plain(text).replaceFirst(" ?\\d{1,2}$| feira$", "");
    }

    /**
     * Single letters may be codes, so they must follow each other as the numbers do. Longer words are weekdays anyhow.
     */
    private static Optional<DayLine> fitted(DayLine line) {
        List<DayText> days = List.copyOf(line.days().values());
        if (days.stream().filter(day -> Almanac.isWeekday(day.weekday())).count() < MOST * days.size()) {
            return Optional.empty();
        }
        boolean spelt = days.stream().filter(day -> day.weekday().length() >= 2).count() >= MOST * days.size()
                && days.stream().map(DayText::weekday).distinct().count() >= Math.min(4, line.count());
        double best = 0;
        List<Integer> languages = new ArrayList<>();
        for (int language = 0; language < Almanac.languages(); language++) {
            int tried = language;
            long known = days.stream()
                    .filter(day -> Almanac.isWeekday(day.weekday(), tried))
                    .count();
            double fit = known < MOST * days.size()
                    ? 0
                    : inStep(days, language)
                            + (spelt && Almanac.isUsual(language) ? MOST : 0)
                            + 0.1 * known / days.size();
            if (fit >= MOST + 0.1 * MOST && fit >= best) {
                if (fit > best) {
                    languages.clear();
                }
                if (languages.isEmpty() || Almanac.isUsual(language) || !Almanac.isUsual(languages.get(0))) {
                    languages.add(language);
                }
                best = fit;
            }
        }
        return languages.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new DayLine(line.grid(), line.row(), line.days(), line.rows(), languages, line.monthFirst()));
    }

    /**
     * The share of days whose weekdays agree with one start. A month of unknown length leaves the next one's start
     * open.
     */
    private static double inStep(List<DayText> days, int language) {
        int agreeing = 0;
        int[] byStart = new int[7];
        int since = 0;
        DayText before = days.get(0);
        for (DayText day : days) {
            if (day.year() == 0 && day.day() < before.day()) {
                agreeing += Arrays.stream(byStart).max().orElseThrow();
                Arrays.fill(byStart, 0);
            }
            since += before.until(day);
            for (DayOfWeek start : DayOfWeek.values()) {
                byStart[start.getValue() - 1] += Almanac.names(day.weekday(), language, start.plus(since)) ? 1 : 0;
            }
            before = day;
        }
        agreeing += Arrays.stream(byStart).max().orElseThrow();
        return days.size() == 1 && !Almanac.isUsual(language) ? 0 : (double) agreeing / days.size();
    }
}
