package org.roulement.staffing.workload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.roulement.core.base.TimeSlot.DAY;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.importing.sheet.Values;
import org.roulement.staffing.search.Hours;

/**
 * Past counts as a table gives them: a row for each date under a heading of times, or a row for each date and time. A
 * count holds until the next time. The last lasts as long as the one before it, and if that reaches midnight it holds
 * until the first of the next day.
 *
 * @param days each cut into equal steps
 * @param incomplete how many dates were left out because they lack some time
 */
public record CountsTable(Map<LocalDate, List<Integer>> days, int incomplete) {
    public static CountsTable of(Spreadsheet spreadsheet) {
        Grid grid = spreadsheet.sheets().get(0);
        Map<LocalDate, NavigableMap<Integer, Integer>> counted = new TreeMap<>();
        Map<Integer, Integer> headings = new HashMap<>();
        for (int row = 0; row < grid.height(); row++) {
            List<Cell> cells = grid.filled(row);
            Optional<LocalDate> date = cells.stream()
                    .limit(1)
                    .flatMap(cell -> date(cell.text()).stream())
                    .findFirst();
            if (date.isPresent()) {
                read(cells, headings, counted.computeIfAbsent(Limits.checked(date.get()), first -> new TreeMap<>()));
            } else if (counted.isEmpty()) {
                cells.forEach(cell -> minute(cell.text()).ifPresent(minute -> headings.put(cell.column(), minute)));
            } else if (!cells.isEmpty() && !Values.saysTotal(cells.get(0))) {
                throw Series.refusal(
                        cells.get(0), "counts.notDate", cells.get(0).text());
            }
        }
        NavigableSet<Integer> times = new TreeSet<>();
        counted.values().forEach(day -> times.addAll(day.keySet()));
        int dates = counted.size();
        counted.values().removeIf(day -> day.size() < times.size());
        if (times.isEmpty() || counted.isEmpty()) {
            throw new BadInput(Message.of(times.isEmpty() ? "counts.empty" : "counts.noWholeDay"));
        }
        Map<LocalDate, List<Integer>> days = new TreeMap<>();
        counted.forEach((date, day) -> days.put(date, inSteps(day, counted.getOrDefault(date.minusDays(1), day))));
        return new CountsTable(days, dates - days.size());
    }

    private static void read(List<Cell> cells, Map<Integer, Integer> headings, Map<Integer, Integer> day) {
        Cell first = cells.get(0);
        Cell last = cells.get(cells.size() - 1);
        if (!headings.isEmpty()) {
            cells.stream()
                    .skip(1)
                    .filter(cell -> headings.containsKey(cell.column()))
                    .forEach(cell -> put(day, requireNonNull(headings.get(cell.column())), cell));
            return;
        }
        String beside = first.text()
                .substring(Math.max(first.text().lastIndexOf(' '), first.text().lastIndexOf('T')) + 1);
        int minute = minute(beside)
                .or(() -> cells.stream()
                        .skip(1)
                        .limit(1)
                        .flatMap(cell -> minute(cell.text()).stream())
                        .findFirst())
                .orElseThrow(() -> Series.refusal(first, "curve.noTime"));
        if (last.column() != first.column() && minute(last.text()).isEmpty()) {
            put(day, minute, last);
        }
    }

    private static void put(Map<Integer, Integer> day, int minute, Cell cell) {
        if (day.put(
                        minute,
                        Series.figure(cell, false).setScale(0, RoundingMode.UP).intValue())
                != null) {
            throw Series.refusal(cell, "counts.twice", Hours.time(minute));
        }
    }

    /** A date, alone or before a time. The day comes first where that is in doubt. */
    private static Optional<LocalDate> date(String text) {
        String alone = text.replaceFirst("[ T]\\d{1,2}[:h][\\d:]*$", "");
        return Dates.read(alone, true);
    }

    private static Optional<Integer> minute(String text) {
        return Values.time(text).map(time -> time.toSecondOfDay() / 60);
    }

    private static List<Integer> inSteps(NavigableMap<Integer, Integer> day, NavigableMap<Integer, Integer> eve) {
        int last = day.lastKey();
        int end = Math.min(DAY, 2 * last - requireNonNullElse(day.lowerKey(last), last - DAY));
        int overnight = end == DAY ? eve.lastEntry().getValue() : 0;
        int step = Workload.STEPS.stream()
                .filter(each -> day.keySet().stream().allMatch(minute -> minute % each == 0))
                .findFirst()
                .orElse(15);
        IntUnaryOperator count = minute -> minute < day.firstKey()
                ? overnight
                : minute < end ? day.floorEntry(minute).getValue() : 0;
        return IntStream.range(0, DAY / step)
                .mapToObj(slot -> IntStream.range(slot * step, (slot + 1) * step)
                        .map(count)
                        .max()
                        .orElseThrow())
                .toList();
    }
}
