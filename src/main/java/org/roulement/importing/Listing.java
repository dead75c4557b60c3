package org.roulement.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;

/**
 * A list under a row of headings.
 *
 * @param header -1 for a bare column of names
 */
public record Listing(Grid grid, int header, Map<Column, Integer> columns) {
    private static final int HEADER_WITHIN = 60;

    /** The row with the most of these headings, which has all those that are needed. */
    public static Optional<Listing> find(Grid grid, List<Column> wanted, Column... needed) {
        Map<String, List<Column>> headed = new HashMap<>();
        return IntStream.range(0, Math.min(grid.height(), HEADER_WITHIN))
                .mapToObj(row -> {
                    Map<Column, Integer> columns = new EnumMap<>(Column.class);
                    grid.filled(row)
                            .forEach(cell -> headed
                                    .computeIfAbsent(
                                            cell.text(), text -> Lists.without(wanted, column -> !column.heads(cell)))
                                    .stream()
                                    .filter(column -> !columns.containsKey(column))
                                    .findFirst()
                                    .ifPresent(column -> columns.put(column, cell.column())));
                    // Nombre and Nome are whole names, unless a surname stands beside them.
                    Integer first = columns.get(Column.FIRST_NAME);
                    if (first != null
                            && !columns.containsKey(Column.NAME)
                            && Column.NAME.heads(grid.cell(row, first))) {
                        columns.put(Column.NAME, first);
                        columns.remove(Column.FIRST_NAME);
                    }
                    return new Listing(grid, row, columns);
                })
                .filter(listing -> listing.columns.keySet().containsAll(List.of(needed)))
                .max(Comparator.comparingInt(listing -> listing.columns.size()));
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    /** Blank if there is no such column. */
    public Cell cell(int row, Column column) {
        return grid.cell(row, columns.getOrDefault(column, -1));
    }

    public List<Cell> cells(int row) {
        return grid.cells(row, List.copyOf(columns.values()));
    }

    /** The rows with something in them, less totals, notes and headings that are repeated. */
    public List<Integer> rows(Dialogue dialogue) {
        cells(header).forEach(dialogue::take);
        List<String> headings = cells(header).stream().map(Cell::text).toList();
        List<Integer> rows = new ArrayList<>();
        boolean afterGap = false;
        for (int row = header + 1; row < grid.height(); row++) {
            List<String> texts = cells(row).stream().map(Cell::text).toList();
            long filled =
                    texts.stream().filter(text -> !text.isEmpty()).distinct().count();
            boolean total = grid.filled(row).stream().limit(1).anyMatch(Values::saysTotal);
            boolean note = filled == 1
                    && columns.size() > 1
                    && (afterGap
                            || texts.stream().anyMatch(text -> text.matches("[#*].*|.*:.*"))
                            || texts.stream().noneMatch(String::isEmpty));
            if (filled > 0 && !total && !note && !texts.equals(headings)) {
                rows.add(row);
                afterGap = false;
            } else {
                afterGap = !rows.isEmpty();
            }
        }
        return rows;
    }

    String name(int row) {
        String name = (cell(row, Column.NAME).text() + " "
                        + cell(row, Column.FIRST_NAME).text())
                .strip();
        if (name.isEmpty()) {
            throw cell(row, Column.NAME).refusal("input.blank");
        }
        return name;
    }

    /** Every cell under a heading. */
    Stream<Cell> column(Column column) {
        return IntStream.range(header + 1, grid.height()).mapToObj(row -> cell(row, column));
    }
}
