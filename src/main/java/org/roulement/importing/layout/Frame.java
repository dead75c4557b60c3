package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;

/**
 * The cells under a line of days. Each row of them is a lane, with its labels before the days: a person's row, a
 * post's, or a column of a list.
 */
final class Frame {
    final Grid grid;
    final DayLine line;
    final Looks looks;
    final Pointing pointing;

    /** The rows under the headings. */
    final List<Integer> rows;

    /** The columns before the days. */
    final List<Integer> labelColumns;

    /** For each column, that of its day's heading, which is often written once above several. */
    final NavigableMap<Integer, Integer> columns;

    UnaryOperator<Cell> colours = UnaryOperator.identity();

    Frame(DayLine line, Looks looks, Pointing pointing, List<Integer> rows, List<Integer> labelColumns) {
        this.grid = line.grid();
        this.line = line;
        this.looks = looks;
        this.pointing = pointing;
        this.rows = rows;
        this.labelColumns = labelColumns;
        List<Integer> gaps = line.days().keySet().stream()
                .limit(line.days().size() - 1L)
                .map(column -> blanksAfter(column, Integer.MAX_VALUE))
                .sorted()
                .toList();
        boolean regular = !gaps.isEmpty() && gaps.get(gaps.size() / 5) > 0;
        // A lone date may stand over a row of hours.
        boolean alone = gaps.isEmpty()
                && !grid.isTurned()
                && grid.filled(line.row() + 1).stream()
                                .filter(cell -> cell.text().matches("\\d.*"))
                                .count()
                        >= TimeScale.LEAST_HOURS;
        columns = spread(
                regular ? Integer.MAX_VALUE : 0, regular ? gaps.get(gaps.size() / 2) : alone ? Integer.MAX_VALUE : 0);
    }

    /** Some of its rows, less a column of labels. */
    Frame part(List<Integer> some, int column) {
        Frame part = new Frame(line, looks, pointing, some, Lists.without(labelColumns, label -> label == column));
        part.colours = colours;
        return part;
    }

    private int blanksAfter(int column, int most) {
        int blanks = 0;
        while (blanks < most
                && column + blanks + 1 < grid.width()
                && grid.text(line.row(), column + blanks + 1).isEmpty()
                && !line.days().containsKey(column + blanks + 1)) {
            blanks++;
        }
        return blanks;
    }

    private NavigableMap<Integer, Integer> spread(int between, int atEnd) {
        NavigableMap<Integer, Integer> days = new TreeMap<>();
        int heading = line.firstColumn();
        for (int column : line.days().keySet()) {
            heading = requireNonNull(line.days().get(heading))
                                    .until(requireNonNull(line.days().get(column)))
                            == 0
                    ? heading
                    : column;
            for (int more = blanksAfter(column, column == line.lastColumn() ? atEnd : between); more >= 0; more--) {
                days.put(column + more, heading);
            }
        }
        return days;
    }

    /** Down a list, a blank date is the one above, as far as the first empty row at its end. */
    NavigableMap<Integer, Integer> listColumns(List<Integer> lanes) {
        int last = line.lastColumn();
        int more = (int) IntStream.rangeClosed(1, blanksAfter(last, Integer.MAX_VALUE))
                .takeWhile(step -> lanes.stream()
                        .anyMatch(row -> !grid.text(row, last + step).isEmpty()))
                .count();
        return grid.isTurned()
                ? spread(Integer.MAX_VALUE, line.days().size() > last - line.firstColumn() ? 0 : more)
                : columns;
    }

    boolean isWide() {
        return columns.size() > 1.5 * Set.copyOf(columns.values()).size();
    }

    /** With what its colour stands for, if it has no text; and on the line of days, with what follows the number. */
    Cell cell(int row, int column) {
        Cell cell = grid.cell(row, column);
        if (row == line.row()) {
            return cell.saying(
                    DayLines.carriesText(grid, cell)
                            ? cell.text().substring(cell.text().indexOf(' '))
                            : "");
        }
        return colours.apply(cell);
    }

    List<Cell> filled(int row) {
        return columns.keySet().stream()
                .map(column -> cell(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** Down a list, a title that is merged over the dates too heads no column. */
    List<Cell> labels(int row) {
        return labelColumns.stream()
                .filter(column -> !(grid.isTurned()
                        && grid.isCopy(grid.cell(Math.max(row, line.row()), column))
                        && grid.text(row, column).equals(grid.text(line.row(), column))))
                .map(column -> grid.cell(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** The label next to the days, which in a list is the column's heading. */
    Cell heading(int row) {
        List<Cell> labels = labels(row);
        return labels.isEmpty() ? grid.cell(row, -1) : labels.get(labels.size() - 1);
    }

    boolean isBlank(int row) {
        return filled(row).isEmpty() && labels(row).stream().allMatch(grid::isCopy);
    }

    /** Whether a row is totals, remarks, a title or more headings. */
    boolean isAside(int row) {
        List<Cell> filled = filled(row);
        List<Cell> labels = labels(row);
        if (labels.stream().anyMatch(label -> looks.isPerson(label.text()))) {
            return false;
        }
        if (Stream.concat(labels.stream(), filled.stream().limit(1)).anyMatch(Values::saysTotal)) {
            return true;
        }
        Set<String> texts = filled.stream().map(Cell::text).collect(Collectors.toSet());
        boolean merged = !labels.isEmpty() && texts.equals(Set.of(heading(row).text()));
        boolean title = labels.isEmpty()
                && !texts.isEmpty()
                && texts.size() <= 13
                && texts.stream().allMatch(text -> looks.of(text) == Looks.Look.PROSE || Titles.isTitle(text));
        boolean weekdays = texts.size() >= 5
                && texts.size() <= 7
                && texts.stream().allMatch(text -> text.length() > 1 && Almanac.isWeekday(Weekdays.word(text)));
        boolean remarks = labels.size() == 1
                && (Column.ASIDE.heads(labels.get(0)) || Column.DATE.heads(labels.get(0)))
                && labels.get(0).text().length() > 1;
        return merged
                || title
                || weekdays
                || remarks
                || (grid.isTurned() && heading(row).text().length() > 1 && Column.ASIDE.heads(heading(row)));
    }

    /** Those of these areas that lie over the days, or else those that lie beside them. */
    List<Area> pointed(List<Area> areas, boolean overDays) {
        return areas.stream()
                .map(area -> area.in(grid))
                .filter(area -> overDays == (area.left() <= line.lastColumn() && area.right() >= line.firstColumn()))
                .toList();
    }

    static boolean covers(List<Area> areas, int row) {
        return areas.stream().anyMatch(area -> area.top() <= row && row <= area.bottom());
    }

    /** The column of labels that has a heading. */
    Optional<Integer> headed(Column heading) {
        return labelColumns.stream().filter(column -> headed(heading, column)).findFirst();
    }

    /** It stands beside the days' headings, or just round them on a row that holds no names itself. */
    boolean headed(Column heading, int column) {
        return IntStream.rangeClosed(Collections.min(line.rows()) - 1, Collections.max(line.rows()) + 1)
                .anyMatch(row -> heading.heads(grid.cell(row, column))
                        && (line.rows().contains(row) || filled(row).isEmpty() || !grid.isTurned()));
    }

    /** The cells that head the days. */
    List<Cell> headings() {
        return line.rows().stream()
                .flatMap(row -> columns.keySet().stream().map(column -> grid.cell(row, column)))
                .filter(cell -> !cell.isBlank())
                .toList();
    }
}
