package org.roulement.importing.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Hours;

/** Which of the columns before the days name the lanes. */
final class Labels {
    private Labels() {}

    /** Those that she pointed at, those headed so, or else the one with the most different words. */
    static List<Integer> ofPeople(Frame frame, List<Integer> rows) {
        List<Integer> pointed = pointed(frame, frame.pointing.names());
        if (!pointed.isEmpty()) {
            return pointed;
        }
        List<Integer> headed = frame.labelColumns.stream()
                .filter(column ->
                        Stream.of(Column.NAME, Column.FIRST_NAME).anyMatch(heading -> frame.headed(heading, column)))
                .sorted(Comparator.comparing(column -> frame.headed(Column.FIRST_NAME, column)))
                .limit(2)
                .toList();
        if (!headed.isEmpty()
                && rows.stream()
                        .anyMatch(row -> !frame.grid.text(row, headed.get(0)).isEmpty())) {
            return headed;
        }
        return best(frame, rows, frame.labelColumns, Looks.Look.NAME)
                .or(() -> frame.grid.isTurned()
                        ? Optional.empty()
                        : best(frame, rows, List.of(frame.columns.lastKey() + 1), Looks.Look.NAME))
                .stream()
                .toList();
    }

    static List<Integer> ofPosts(Frame frame, List<Integer> rows) {
        List<Integer> pointed = pointed(frame, frame.pointing.shifts());
        if (!pointed.isEmpty()) {
            return pointed;
        }
        // Where only some posts have times, the others still need their names.
        List<Integer> worded = Lists.without(
                frame.labelColumns,
                column -> rows.stream()
                        .allMatch(row -> frame.grid.text(row, column).matches("(?i)[^\\p{L}]*(h[^\\p{L}]*)*")));
        Optional<Integer> best = best(frame, rows, worded, Looks.Look.CODE)
                .or(() -> best(frame, rows, frame.labelColumns, Looks.Look.CODE));
        return frame.labelColumns.stream()
                .filter(column -> best.equals(Optional.of(column))
                        || rows.stream()
                                .anyMatch(row ->
                                        Hours.of(frame.grid.text(row, column)).isPresent()))
                .toList();
    }

    private static List<Integer> pointed(Frame frame, List<Area> areas) {
        return frame.pointed(areas, false).stream()
                .filter(area -> frame.rows.stream().anyMatch(row -> Frame.covers(List.of(area), row)))
                .flatMap(
                        area -> IntStream.rangeClosed(area.left(), area.right()).boxed())
                .distinct()
                .toList();
    }

    private static Optional<Integer> best(Frame frame, List<Integer> rows, List<Integer> columns, Looks.Look wanted) {
        Map<Integer, Double> merits = new LinkedHashMap<>();
        // Between equals, the first across a sheet; down it, titles come first.
        for (int column : frame.grid.isTurned()
                ? columns.stream().sorted(Comparator.reverseOrder()).toList()
                : columns) {
            merits.put(
                    column,
                    rows.stream()
                            .filter(row ->
                                    !frame.filled(row).isEmpty() || frame.looks.isPerson(frame.grid.text(row, column)))
                            .map(row -> frame.grid.cell(row, column))
                            .filter(cell ->
                                    Pieces.Part.of(List.of(cell)) == Pieces.Part.ANY && !Titles.isTitle(cell.text()))
                            .map(Cell::text)
                            .distinct()
                            .mapToDouble(text -> merit(
                                    frame.looks,
                                    text,
                                    wanted,
                                    frame.grid.isTurned() && column == frame.line.firstColumn() - 1))
                            .sum());
        }
        return merits.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Staff numbers will do for names, where there is nothing else. */
    private static double merit(Looks looks, String text, Looks.Look wanted, boolean nextToDays) {
        Looks.Look look = looks.of(text);
        if (look == wanted) {
            return wanted == Looks.Look.CODE || looks.isPerson(text)
                    ? 3
                    : Character.isLowerCase(text.charAt(0)) ? 0.7 : 1;
        }
        return switch (look) {
            case BLANK, SIGN -> 0;
            case FIGURE -> text.matches("\\d{3,}") || (nextToDays && text.matches("\\d+")) ? 0.01 : 0;
            default -> 0.4;
        };
    }
}
