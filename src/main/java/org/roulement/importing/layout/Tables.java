package org.roulement.importing.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Title;

/**
 * Splits a sheet into its tables of days. It is tried upright and on its side, and the reading that finds more wins.
 */
public final class Tables {
    private final Grid grid;

    /** With its legends. */
    private final Grid whole;

    private final Clues clues;
    private final Looks looks;

    private Tables(Grid grid, Grid whole, Clues clues, Looks looks) {
        this.grid = grid;
        this.whole = whole;
        this.clues = clues;
        this.looks = looks;
    }

    /** In the order of the sheet. One with no entries is a row of headings with nothing to read under it. */
    public static List<DayTable> of(Grid sheet, Clues clues) {
        Looks looks = new Looks(sheet, clues);
        Grid grid = clues.pointing().names().isEmpty() ? sheet.without(Legends.in(sheet, looks)) : sheet;
        List<DayTable> across = new Tables(grid, sheet, clues, looks).all();
        Tables turned = new Tables(grid.turned(), sheet.turned(), clues, looks);
        // Whole dates over most of the sheet leave nothing to find the other way.
        boolean plain = across.stream()
                        .filter(table -> table.line().hasYears() && table.form() == DayTable.Form.GRID)
                        .mapToLong(table -> table.entries().size())
                        .sum()
                > 0.7 * sheet.height() * sheet.width();
        List<DayTable> down = plain ? List.of() : turned.all();
        return 0.9 * weight(down) > weight(across) ? down : across;
    }

    /** Bare numbers may only count the rows, and bare weekdays may go with dates that run the other way. */
    private static double weight(List<DayTable> tables) {
        return tables.stream()
                .mapToDouble(table -> {
                    DayLine line = table.line();
                    double sure =
                            line.hasMonths() || table.month().isPresent() || (line.isNumbered() && line.hasWeekdays())
                                    ? 1
                                    : line.isNumbered() ? 0.3 : 0.6;
                    double order = table.form() != DayTable.Form.LIST
                                    && line.steps().stream()
                                                            .filter(step -> step < 0 || step > 7)
                                                            .count()
                                                    * 3
                                            > line.days().size()
                            ? 0.1
                            : 1;
                    // Weeks that are stacked also make columns of dates, about a week apart.
                    double stacked = line.isNumbered()
                                    && line.count() > 2
                                    && line.steps().stream().allMatch(step -> step == 0 || Math.abs(step) >= 5)
                                    && table.entries().stream().allMatch(entry -> entry.later() == 0)
                            ? 0.2
                            : 1;
                    return sure
                            * order
                            * stacked
                            * (0.01
                                    + table.entries().stream()
                                            .mapToDouble(entry -> entry.isBlank()
                                                    ? 0.1
                                                    : Math.max(1, entry.cells().size()))
                                            .sum());
                })
                .sum();
    }

    private List<DayTable> all() {
        List<DayLine> lines = lines();
        List<Frame> frames = new ArrayList<>();
        for (DayLine line : lines) {
            int end = lines.stream()
                    .filter(other -> other.row() > line.row() && other.overlaps(line))
                    .flatMap(other -> other.rows().stream())
                    .filter(row -> row > line.row())
                    .min(Comparator.naturalOrder())
                    .orElse(grid.height());
            boolean carries =
                    line.days().keySet().stream().anyMatch(column -> DayLines.carriesText(grid, line.cell(column)))
                            && line.count() <= 7;
            List<Integer> rows = carries
                    ? List.of(line.row())
                    : IntStream.range(line.row() + 1, end)
                            .filter(row -> !line.rows().contains(row))
                            .boxed()
                            .toList();
            int from = lines.stream()
                    .filter(other -> other.row() == line.row() && other.lastColumn() < line.firstColumn())
                    .mapToInt(other -> other.lastColumn() + 1)
                    .max()
                    .orElse(0);
            frames.addAll(sideBySide(line, rows, from));
        }
        if (grid.hasColours() && !frames.isEmpty()) {
            frames.forEach(new ColourKey(whole, frames)::apply);
        }
        List<DayTable> tables = new ArrayList<>();
        frames.forEach(frame -> read(frame)
                .forEach(table -> tables.add(isFoot(frame, table, tables) ? table.withoutEntries() : table)));
        return tables.stream()
                .sorted(Comparator.comparingInt(
                        table -> table.line().firstCell().row()))
                .toList();
    }

    /** Whether the days of a table of people come again with nobody under them. */
    private static boolean isFoot(Frame frame, DayTable table, List<DayTable> above) {
        return (table.form() == DayTable.Form.CALENDAR || frame.rows.stream().allMatch(frame::isBlank))
                && above.stream()
                        .anyMatch(other -> other.form() != DayTable.Form.CALENDAR
                                && other.form() != DayTable.Form.LIST
                                && !other.entries().isEmpty()
                                && other.line().days().equals(table.line().days()));
    }

    private List<DayLine> lines() {
        List<DayLine> weeks = WeekLines.all(grid);
        DayLines finder = new DayLines(grid, weeks);
        if (!clues.pointing().days().isEmpty()) {
            return new PointedDays(grid, clues.pointing()).lines(finder);
        }
        List<DayLine> numbered = finder.all();
        // Over whole weeks of weekdays, a date or two are a title.
        boolean titles = weeks.stream().anyMatch(week -> week.count() >= 5)
                && numbered.stream().allMatch(line -> line.count() < 4);
        return numbered.isEmpty() || titles ? weeks : numbered;
    }

    /** A line is cut where the labels come again, since they may not come in the same order. */
    private List<Frame> sideBySide(DayLine line, List<Integer> rows, int from) {
        Set<String> labels = rows.stream()
                .flatMap(row -> IntStream.range(from, line.firstColumn()).mapToObj(column -> grid.text(row, column)))
                .filter(text -> looks.of(text).compareTo(Looks.Look.FIGURE) > 0)
                .collect(Collectors.toSet());
        List<Frame> frames = new ArrayList<>();
        int first = line.firstColumn();
        int labelsFrom = from;
        for (int column : line.days().keySet()) {
            Integer next = line.days().higherKey(column);
            if (next == null
                    || startsAgain(line, column, next)
                    || IntStream.range(column + 1, next).anyMatch(gap -> holdsLabels(line, rows, gap, labels))) {
                DayLine part = line.with(line.days().subMap(first, true, column, true));
                frames.add(new Frame(
                        part,
                        looks,
                        clues.pointing(),
                        rows,
                        IntStream.range(labelsFrom, first).boxed().toList()));
                labelsFrom = column + 1;
                first = next == null ? first : next;
            }
        }
        return frames;
    }

    private boolean startsAgain(DayLine line, int column, int next) {
        return !grid.isTurned()
                && next > column + 1
                && line.first().equals(line.days().get(next))
                && !line.first().equals(line.days().get(column))
                && line.isNumbered();
    }

    private boolean holdsLabels(DayLine line, List<Integer> rows, int column, Set<String> labels) {
        Cell corner = line.cell(column);
        List<String> texts =
                Lists.without(rows.stream().map(row -> grid.text(row, column)).toList(), String::isEmpty);
        return !texts.isEmpty()
                && (Column.NAME.heads(corner)
                        || Column.DATE.heads(corner)
                        || 2 * texts.stream().filter(labels::contains).count() > texts.size());
    }

    /** Where the lanes are months, each month is a table under the same days. */
    private Stream<DayTable> read(Frame frame) {
        Optional<Integer> months = frame.labelColumns.stream()
                .filter(column -> frame.line.isNumbered() && !frame.line.hasMonths())
                .filter(column -> {
                    List<String> labels = frame.rows.stream()
                            .map(row -> grid.text(row, column))
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .toList();
                    long named = labels.stream().filter(Tables::isMonth).count();
                    return named >= 2 && 3 * named >= 2L * labels.size();
                })
                .findFirst();
        if (months.isEmpty()) {
            return Stream.of(new TableReader(frame, clues, Optional.empty()).read());
        }
        Map<Cell, List<Integer>> rows = new LinkedHashMap<>();
        Cell month = null;
        for (int row : frame.rows) {
            Cell label = grid.cell(row, months.get());
            month = label.isBlank() || (month != null && label.text().equals(month.text()))
                    ? month
                    : isMonth(label.text()) ? label : null;
            if (month != null) {
                rows.computeIfAbsent(month, first -> new ArrayList<>()).add(row);
            }
        }
        return rows.entrySet().stream()
                .map(own -> new TableReader(frame.part(own.getValue(), months.get()), clues, Optional.of(own.getKey()))
                        .read());
    }

    private static boolean isMonth(String text) {
        return text.matches("\\p{L}+\\.?([ '’-]*\\d{2,4})?|[\\d/-]{7,10}")
                && Title.of(text).months().size() == 1;
    }
}
