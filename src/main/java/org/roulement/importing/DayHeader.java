package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/**
 * A row of days that follow each other: whole dates, or the numbers of a month's days.
 *
 * @param dates empty for numbers
 */
record DayHeader(Grid grid, int row, List<Integer> columns, List<LocalDate> dates) {
    private static final Pattern NUMBER =
            Pattern.compile("(?:([a-z]{1,9}) ?)?(\\d{1,2})(?:er)?(?: (?:\\d{1,2}|[a-z]{3,9}))?");
    private static final int LEAST_DATES = 3;

    /** More than a week's worth of numbers, or a week under its month: others may be those of a cycle. */
    private static final int LEAST_NUMBERS = 7;

    static List<DayHeader> all(Grid grid) {
        return IntStream.range(0, grid.height())
                .boxed()
                .flatMap(row ->
                        dated(grid, row, true).or(() -> dated(grid, row, false)).or(() -> numbered(grid, row)).stream())
                .toList();
    }

    private static Optional<DayHeader> dated(Grid grid, int row, boolean dayFirst) {
        List<Integer> columns = new ArrayList<>();
        List<LocalDate> dates = new ArrayList<>();
        for (int column = 0; column < grid.width(); column++) {
            Optional<LocalDate> date = DateReader.read(grid.cell(row, column), dayFirst);
            if (date.isPresent()) {
                // A weekend may be left out, and no more.
                if (!dates.isEmpty()
                        && !(date.get().isAfter(dates.get(dates.size() - 1))
                                && date.get()
                                        .isBefore(dates.get(dates.size() - 1).plusDays(4)))) {
                    return Optional.empty();
                }
                columns.add(column);
                dates.add(date.get());
            } else if (DateReader.isDate(grid.cell(row, column))) {
                return Optional.empty();
            }
        }
        return dates.size() < LEAST_DATES ? Optional.empty() : Optional.of(new DayHeader(grid, row, columns, dates));
    }

    private static int number(Cell cell) {
        Matcher found = NUMBER.matcher(cell.text().length() > 24 ? "" : cell.plain());
        return found.matches()
                        && (found.group(1) == null
                                || Arrays.stream(DayOfWeek.values())
                                        .anyMatch(day -> Almanac.names(found.group(1), day)))
                ? Integer.parseInt(found.group(2))
                : 0;
    }

    private static Optional<DayHeader> numbered(Grid grid, int row) {
        List<Integer> columns = new ArrayList<>();
        int last = 0;
        for (int column = 0; column < grid.width(); column++) {
            int number = number(grid.cell(row, column));
            boolean follows = number <= 31 && (number == last + 1 || (number == 1 && last >= 28));
            if (number > 0 && !follows && columns.size() < LEAST_NUMBERS) {
                columns.clear();
            }
            if (number > 0 && number <= 31 && (follows || columns.isEmpty())) {
                columns.add(column);
                last = number;
            }
        }
        return columns.size() < LEAST_NUMBERS
                ? Optional.empty()
                : Optional.of(new DayHeader(grid, row, columns, List.of()));
    }

    /** Whether it surely holds days of the calendar. */
    boolean isDated() {
        return !dates.isEmpty() || month().isPresent();
    }

    /** The nearest title above its first day that names a month, or else the sheet's name. */
    private Optional<Cell> title() {
        return IntStream.iterate(row, above -> above >= Math.max(0, row - 6), above -> above - 1)
                .boxed()
                .flatMap(above -> IntStream.range(0, grid.width()).mapToObj(column -> grid.cell(above, column)))
                .filter(cell -> !cell.isBlank() && Almanac.monthIn(cell.text()).isPresent())
                .findFirst();
    }

    private Optional<YearMonth> month() {
        return Almanac.monthIn(title().map(Cell::text).orElse(grid.name()));
    }

    /** Nothing until the month is known. A column for a day that the month lacks has no date. */
    Optional<Map<Integer, LocalDate>> read(Dialogue dialogue) {
        Map<Integer, LocalDate> days = new LinkedHashMap<>();
        if (!dates.isEmpty()) {
            columns.forEach(column -> days.put(column, dates.get(days.size())));
            return Optional.of(days);
        }
        Cell first = grid.cell(row, columns.get(0));
        Optional<YearMonth> named = month().filter(
                        month -> dialogue.given(Question.Topic.MONTH.key("")).isEmpty()
                                && unnamedWeekday(dates(month)).isEmpty());
        Optional<YearMonth> month = named.or(() -> dialogue.ask(new Question(
                        Question.Topic.MONTH, "", first.place(), Message.of("ask.month", first.text()), List.of()))
                .map(answer -> Almanac.monthIn(answer).orElseThrow(() -> first.refusal("input.notMonth", answer))));
        title().filter(title -> named.isPresent()).ifPresent(dialogue::take);
        month.map(this::dates).flatMap(this::unnamedWeekday).ifPresent(cell -> {
            throw cell.refusal("import.otherWeekday", cell.text(), DateRange.of(month.get()));
        });
        return month.map(this::dates);
    }

    private Map<Integer, LocalDate> dates(YearMonth first) {
        Map<Integer, LocalDate> days = new LinkedHashMap<>();
        YearMonth month = first;
        for (int column : columns) {
            int number = number(grid.cell(row, column));
            month = number == 1 && !days.isEmpty() ? month.plusMonths(1) : month;
            if (month.isValidDay(number)) {
                days.put(column, Limits.checked(month.atDay(number)));
            }
        }
        return days;
    }

    /** The rows just above and below that name the weekdays. */
    List<Integer> weekdayRows() {
        return Stream.of(row - 1, row, row + 1)
                .filter(near -> columns.size() >= 7
                        && Almanac.week(grid.cells(near, columns.subList(0, 7))).isPresent())
                .toList();
    }

    /** The first weekday heading that these dates belie. */
    private Optional<Cell> unnamedWeekday(Map<Integer, LocalDate> days) {
        return weekdayRows().stream()
                .filter(near -> days.containsKey(columns.get(0))
                        && Almanac.week(grid.cells(near, columns.subList(0, 7))).orElseThrow()
                                != requireNonNull(days.get(columns.get(0))).getDayOfWeek())
                .map(near -> grid.cell(near, columns.get(0)))
                .findFirst();
    }
}
