package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;

/**
 * A row of day headings. Days that run down a sheet are a row of that sheet turned, and the dates of a list are a line
 * too, in which days come again.
 *
 * @param days by column
 * @param rows all that head the table with it, such as its weekdays
 * @param languages those in which its weekdays are written
 * @param monthFirst its days the other way round, if they make as much sense so
 */
public record DayLine(
        Grid grid,
        int row,
        NavigableMap<Integer, DayText> days,
        Set<Integer> rows,
        List<Integer> languages,
        Optional<NavigableMap<Integer, DayText>> monthFirst) {

    DayLine(Grid grid, int row, NavigableMap<Integer, DayText> days) {
        this(grid, row, days, Set.of(row), List.of(), Optional.empty());
    }

    DayLine with(NavigableMap<Integer, DayText> others) {
        return new DayLine(
                grid,
                row,
                others,
                rows,
                languages,
                monthFirst.map(all -> all.subMap(others.firstKey(), true, others.lastKey(), true)));
    }

    DayLine moved(int columns) {
        UnaryOperator<NavigableMap<Integer, DayText>> move = all -> {
            NavigableMap<Integer, DayText> moved = new TreeMap<>();
            all.forEach((column, day) -> moved.put(column + columns, day));
            return moved;
        };
        return new DayLine(grid, row, move.apply(days), rows, languages, monthFirst.map(move));
    }

    DayLine withRows(Collection<Integer> more) {
        return new DayLine(
                grid,
                row,
                days,
                Stream.concat(rows.stream(), more.stream()).collect(Collectors.toSet()),
                languages,
                monthFirst);
    }

    public DayLine swapped() {
        return monthFirst
                .map(other -> new DayLine(grid, row, other, rows, languages, Optional.empty()))
                .orElse(this);
    }

    public int firstColumn() {
        return days.firstKey();
    }

    int lastColumn() {
        return days.lastKey();
    }

    public DayText first() {
        return days.firstEntry().getValue();
    }

    public DayText last() {
        return days.lastEntry().getValue();
    }

    public Cell cell(int column) {
        return grid.cell(row, column);
    }

    public Cell firstCell() {
        return cell(firstColumn());
    }

    boolean overlaps(DayLine other) {
        return firstColumn() <= other.lastColumn() && other.firstColumn() <= lastColumn();
    }

    public boolean isNumbered() {
        return first().day() > 0;
    }

    public boolean hasWeekdays() {
        return !languages.isEmpty();
    }

    public boolean hasMonths() {
        return days.values().stream().anyMatch(day -> day.month() > 0);
    }

    public boolean hasYears() {
        return days.values().stream().allMatch(day -> day.year() > 0);
    }

    /** From each heading to the next, in days. */
    public List<Integer> steps() {
        List<DayText> all = List.copyOf(days.values());
        return IntStream.range(1, all.size())
                .mapToObj(index -> all.get(index - 1).until(all.get(index)))
                .toList();
    }

    public int count() {
        return 1 + (int) steps().stream().filter(step -> step != 0).count();
    }

    public boolean isWeekly() {
        return hasMonths()
                && count() > 2
                && steps().stream().allMatch(step -> step == 0 || step == 7 || (step == 6 && !hasYears()));
    }

    /** Whether its headings are periods, of which the second starts as the first ends. */
    public boolean isOfPeriods() {
        return first().length() > 1
                && count() > 1
                && Math.abs(steps().stream()
                                        .filter(step -> step != 0)
                                        .findFirst()
                                        .orElseThrow()
                                - first().length())
                        <= 2;
    }

    /** The days that a heading stands for. With no year, February may be a day longer than it seemed. */
    public int length(int column, LocalDate date) {
        DayText day = requireNonNull(days.get(column));
        boolean leap = day.year() == 0
                && day.month() == 2
                && date.isLeapYear()
                && day.length() > 1
                && day.day() + day.length() > 30;
        return day.length() + (leap ? 1 : 0);
    }

    public NavigableMap<Integer, LocalDate> wholeDates() {
        NavigableMap<Integer, LocalDate> dates = new TreeMap<>();
        days.forEach((column, day) -> dates.put(column, day.date()));
        return dates;
    }

    /** For days with no numbers. */
    public NavigableMap<Integer, LocalDate> datesFrom(LocalDate first) {
        NavigableMap<Integer, LocalDate> dates = new TreeMap<>();
        days.forEach((column, day) -> dates.put(column, first.plusDays(first().until(day))));
        return dates;
    }

    /**
     * Its dates if it starts in a month; none if it cannot. A sheet that serves for every month has 31 columns, and
     * those that a month lacks get no date.
     */
    public NavigableMap<Integer, LocalDate> datesFrom(YearMonth start) {
        NavigableMap<Integer, LocalDate> dates = new TreeMap<>();
        boolean everyDay = !hasWeekdays() && steps().stream().allMatch(step -> step <= 1);
        YearMonth month = start;
        DayText before = first();
        boolean fromFirst = before.day() == 1;
        for (Map.Entry<Integer, DayText> entry : days.entrySet()) {
            DayText day = entry.getValue();
            int later = day.month() > 0 && !dates.isEmpty()
                    ? Math.floorMod(day.month() - month.getMonthValue() + 5, 12) - 5
                    : day.day() < before.day() ? 1 : 0;
            if (later == 1
                    && (before.day() > month.lengthOfMonth()
                            ? !fromFirst
                            : everyDay && before.day() < month.lengthOfMonth())) {
                return new TreeMap<>();
            }
            fromFirst |= later != 0;
            month = month.plusMonths(later);
            if ((day.month() > 0 && day.month() != month.getMonthValue())
                    || (day.year() > 0 && day.year() != month.getYear())) {
                return new TreeMap<>();
            }
            if (month.isValidDay(day.day())) {
                dates.put(entry.getKey(), month.atDay(day.day()));
            }
            before = day;
        }
        return dates;
    }

    /** The first column whose weekday these dates belie. */
    public Optional<Integer> wrongWeekday(Map<Integer, LocalDate> dates) {
        return languages.stream()
                .map(language -> dates.entrySet().stream()
                        .filter(date -> {
                            String word =
                                    requireNonNull(days.get(date.getKey())).weekday();
                            return Almanac.isWeekday(word, language)
                                    && !Almanac.names(
                                            word, language, date.getValue().getDayOfWeek());
                        })
                        .map(Map.Entry::getKey)
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .flatMap(wrong -> wrong.stream().findFirst());
    }
}
