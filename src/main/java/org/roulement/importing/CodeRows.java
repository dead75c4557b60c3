package org.roulement.importing;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;

/** The rows of codes under some day headings, told apart from totals, notes and legends. */
final class CodeRows {
    private final Reading reading;
    private final Grid grid;
    private final int header;
    private final List<Integer> days;
    private final UnaryOperator<Cell> colours;
    private @Nullable Listing numbered;

    CodeRows(Reading reading, Grid sheet, Grid grid, int header, List<Integer> days) {
        colours = reading.tables(sheet).colours();
        this.reading = reading;
        this.grid = grid;
        this.header = header;
        this.days = days;
    }

    List<Cell> codes(int row) {
        return grid.cells(row, days).stream().map(colours).toList();
    }

    /** What stands before the days. */
    List<Cell> labels(int row) {
        return Lists.without(
                grid.cells(row, IntStream.range(0, days.get(0)).boxed().toList()), Cell::isBlank);
    }

    /** Whether a row has no code at all. It may still be a week, or someone, at rest. */
    boolean isEmpty(int row) {
        return codes(row).stream().allMatch(Cell::isBlank);
    }

    /** Whether a row is anything but codes. */
    boolean isOther(int row) {
        List<Cell> filled = Lists.without(codes(row), Cell::isBlank);
        if (Stream.concat(labels(row).stream(), filled.stream().limit(1))
                .anyMatch(cell -> Values.saysTotal(cell) || reading.dialogue.taken.contains(cell))) {
            return true;
        }
        if (filled.isEmpty()) {
            return false;
        }
        boolean repeatsHeader = codes(row).stream()
                .map(Cell::text)
                .toList()
                .equals(codes(header).stream().map(Cell::text).toList());
        boolean prose = filled.stream().map(Cell::text).distinct().count() <= 2
                && filled.stream()
                        .anyMatch(cell -> cell.text().contains(" ")
                                && !reading.codes.knows(cell)
                                && Hours.of(cell.text()).isEmpty())
                && (labels(row).isEmpty()
                        || labels(row).get(0).text().equals(filled.get(0).text()));
        boolean legend = labels(row).isEmpty()
                && filled.size() == 2
                && filled.get(1).text().length() > 4
                && !(reading.codes.knows(filled.get(1)) && filled.get(1).text().matches(".*[+/].*"))
                && Hours.of(filled.get(1).text()).isEmpty();
        boolean figures = filled.stream()
                        .allMatch(cell ->
                                Values.isAmount(cell) && Hours.of(cell.text()).isEmpty())
                && !filled.stream()
                        .allMatch(cell -> reading.codes.knows(cell)
                                || reading.dialogue
                                        .given(Question.Topic.CODE.key(cell.text()))
                                        .isPresent());
        return repeatsHeader || prose || legend || figures;
    }

    /** The columns that hold names: those headed so, or else the one before the days with the most words in it. */
    List<Integer> nameColumns(List<Integer> rows, Predicate<Cell> notName) {
        List<Integer> pointed = reading.dialogue.areas(Question.Topic.NAMES, grid).stream()
                .map(area -> area.in(grid))
                .flatMap(
                        area -> IntStream.rangeClosed(area.left(), area.right()).boxed())
                .filter(column -> !days.contains(column))
                .toList();
        if (!pointed.isEmpty()) {
            return pointed;
        }
        List<Integer> headed = Stream.of(Column.NAME, Column.FIRST_NAME)
                .flatMap(column -> IntStream.range(0, grid.width())
                        .boxed()
                        .filter(at -> IntStream.rangeClosed(header - 1, header + 1)
                                .anyMatch(row -> column.heads(grid.cell(row, at))))
                        .limit(1))
                .distinct()
                .toList();
        if (!headed.isEmpty()) {
            headed.forEach(at -> IntStream.rangeClosed(header - 1, header + 1)
                    .mapToObj(row -> grid.cell(row, at))
                    .filter(cell -> Column.NAME.heads(cell) || Column.FIRST_NAME.heads(cell))
                    .forEach(reading.dialogue::take));
            return headed;
        }
        ToLongFunction<Integer> names = at -> rows.stream()
                .map(row -> grid.cell(row, at))
                .filter(cell -> !cell.isBlank() && !Values.isAmount(cell) && !notName.test(cell))
                .map(Cell::text)
                .distinct()
                .count();
        return IntStream.range(0, days.get(0))
                .boxed()
                .filter(at -> 2 * names.applyAsLong(at)
                        > rows.stream().filter(row -> !isEmpty(row)).count())
                .max(Comparator.comparingLong(names))
                .stream()
                .toList();
    }

    static String name(List<Cell> cells) {
        return cells.stream().map(Cell::text).distinct().collect(joining(" ")).strip();
    }

    /** The id and the staff number of a row, from the columns that are headed so. */
    RowNumbers numbers(int row) {
        if (numbered == null) {
            Map<Column, Integer> columns = new EnumMap<>(Column.class);
            IntStream.rangeClosed(header - 1, header + 1)
                    .boxed()
                    .flatMap(near ->
                            IntStream.range(0, days.get(0)).boxed().map(at -> Map.entry(at, grid.cell(near, at))))
                    .forEach(heading -> Stream.of(Column.STAFF_NUMBER, Column.ID)
                            .filter(column -> column.heads(heading.getValue()))
                            .findFirst()
                            .ifPresent(column -> columns.putIfAbsent(column, heading.getKey())));
            numbered = new Listing(grid, header, columns);
        }
        return RowNumbers.of(numbered, row);
    }
}
