package org.roulement.importing.layout;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;

/**
 * A column of calendar weeks, such as 24, 25, 26, on a sheet that has weekdays and no dates. Weeks that start at 1 are
 * a cycle's.
 */
public record WeekNumbers(Grid sheet, Map<Cell, Integer> weeks) {
    private static final Pattern NUMBER =
            Pattern.compile("(s|sem|semaine|w|wk|week|kw|woche|semana|settimana)? ?0?([1-9]|[1-4]\\d|5[0-3])");
    private static final int COLUMNS = 12;
    private static final int HALF_YEAR = 26;

    public static Optional<WeekNumbers> in(Grid sheet) {
        return IntStream.range(0, Math.min(COLUMNS, sheet.width()))
                .boxed()
                .flatMap(column -> in(sheet, column).stream())
                .findFirst();
    }

    private static Optional<WeekNumbers> in(Grid sheet, int column) {
        Map<Cell, Integer> weeks = new LinkedHashMap<>();
        List<Cell> cells = sheet.turned().filled(column);
        for (Cell cell : cells) {
            Matcher found = NUMBER.matcher(cell.plain());
            if (found.matches()) {
                weeks.put(cell, Integer.valueOf(found.group(2)));
            }
        }
        if (weeks.size() < Math.max(3, cells.size() / 2)) {
            return Optional.empty();
        }
        WeekNumbers numbers = new WeekNumbers(sheet, weeks);
        Cell heading = sheet.cell(numbers.first().row() - 1, column);
        List<Integer> distinct = weeks.values().stream().distinct().toList();
        // After week 52 comes week 1.
        long starts = distinct.stream()
                .filter(week -> !distinct.contains(week - 1) && (week > 1 || !distinct.contains(52)))
                .count();
        boolean named = Titles.saysWeek(heading)
                || Titles.saysWeek(numbers.first())
                || heading.text().length() == 1;
        return named && starts == 1 && distinct.size() > 1 && distinct.get(0) > distinct.size()
                ? Optional.of(numbers)
                : Optional.empty();
    }

    public Cell first() {
        return weeks.keySet().iterator().next();
    }

    /** With a date for each number: that of the row's weekday if it has just one, or else the week's Monday. */
    public Grid dated(int year) {
        int start = weeks.values().iterator().next();
        Map<Cell, String> dates = new HashMap<>();
        weeks.forEach((cell, week) -> {
            LocalDate monday = LocalDate.of(year + (week < start - HALF_YEAR ? 1 : 0), 1, 4)
                    .with(DayOfWeek.MONDAY)
                    .plusWeeks(week - 1L);
            dates.put(cell, monday.with(weekday(cell)).toString());
        });
        return sheet.with(dates);
    }

    private DayOfWeek weekday(Cell week) {
        return Stream.of(1, -1)
                .map(step -> sheet.cell(week.row(), week.column() + step).plain())
                .filter(word -> word.length() > 2)
                .flatMap(word -> IntStream.range(0, Almanac.languages())
                        .filter(Almanac::isUsual)
                        .boxed()
                        .flatMap(language ->
                                Arrays.stream(DayOfWeek.values()).filter(day -> Almanac.names(word, language, day))))
                .findFirst()
                .orElse(DayOfWeek.MONDAY);
    }
}
