package org.roulement.staffing.workload;

import static java.util.stream.Collectors.joining;
import static org.roulement.core.base.TimeSlot.DAY;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.work.Need;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.importing.sheet.Values;
import org.roulement.staffing.search.Hours;

/**
 * Figures through a day: a column of times, and a column of figures or one for each weekday. A figure holds until the
 * next row, and the last row closes the day. With a column of end times too, each row stands for itself.
 *
 * @param minutes one more than there are figures in a column, rising; past midnight only to close 24 hours
 * @param columns one, or seven from Monday
 * @param unclosed whether the last row has figures of its own, which hold for no time
 */
public record Series(List<Integer> minutes, List<List<BigDecimal>> columns, boolean unclosed) {
    private static final int HIGHEST = 1_000_000;

    /** Head counts. The last row closes the day, whatever it says. */
    public static Series ofPeople(Path file) {
        Grid grid = Spreadsheet.of(file).sheets().get(0);
        try {
            return read(grid, true, false);
        } catch (BadInput bad) {
            throw bad.within(file);
        }
    }

    /** As people paste them: a last row with figures lasts as long as the one before it. */
    public static Series of(Spreadsheet spreadsheet, boolean whole) {
        return read(spreadsheet.sheets().get(0), whole, true);
    }

    /** The first sheet, as text to show and mend. */
    public static String text(Spreadsheet spreadsheet) {
        Grid grid = spreadsheet.sheets().get(0);
        return IntStream.range(0, grid.height())
                .mapToObj(row -> IntStream.range(0, grid.width())
                        .mapToObj(column -> grid.cell(row, column).text())
                        .collect(joining("\t")))
                .collect(joining("\n"));
    }

    private static Series read(Grid grid, boolean whole, boolean extend) {
        List<Integer> rows = IntStream.range(0, grid.height())
                .filter(row -> grid.filled(row).stream()
                        .limit(1)
                        .anyMatch(cell -> !cell.text().startsWith("#")))
                .boxed()
                .toList();
        // Titles may stand above the headings, and a total below the figures.
        int above = (int) rows.stream()
                .takeWhile(row -> grid.filled(row).stream()
                        .noneMatch(cell -> Values.isAmount(cell)
                                || Values.time(cell.text()).isPresent()))
                .count();
        boolean totalled = above < rows.size()
                && grid.filled(rows.get(rows.size() - 1)).get(0).plain().startsWith("total");
        List<Integer> body = rows.subList(above, rows.size() - (totalled ? 1 : 0));
        if (body.isEmpty()) {
            throw new BadInput(Message.of("curve.empty"));
        }
        int times = grid.filled(body.get(0)).stream()
                .filter(cell -> Values.time(cell.text()).isPresent())
                .mapToInt(Cell::column)
                .findFirst()
                .orElse(0);
        boolean ends = Values.time(grid.cell(body.get(0), times + 1).text()).isPresent();
        List<Integer> figures = figureColumns(
                grid, rows.get(Math.max(0, above - 1)), above > 0, ends ? List.of(times, times + 1) : List.of(times));
        List<Integer> minutes = new ArrayList<>();
        for (int row : body) {
            Cell start = grid.cell(row, times);
            if (!ends || minutes.isEmpty()) {
                append(minutes, start, !ends && row == body.get(body.size() - 1));
            } else if (minute(start) != minutes.get(minutes.size() - 1)) {
                throw refusal(
                        start,
                        minute(start) > minutes.get(minutes.size() - 1) ? "curve.gap" : "curve.outOfOrder",
                        start.text(),
                        Hours.time(minutes.get(minutes.size() - 1)));
            }
            if (ends) {
                append(minutes, grid.cell(row, times + 1), row == body.get(body.size() - 1));
            }
            grid.filled(row).stream()
                    .filter(cell -> cell.column() > Math.max(Collections.max(figures), ends ? times + 1 : times))
                    .findFirst()
                    .ifPresent(cell -> {
                        throw refusal(cell, "curve.extra", cell.text());
                    });
        }
        int last = minutes.size() - 1;
        boolean unclosed = !ends
                && grid.cells(body.get(last), figures).stream()
                        .anyMatch(cell -> !cell.isBlank() && figure(cell, whole).signum() > 0)
                && minutes.get(last) < DAY;
        if (last == 0) {
            throw refusal(grid.cell(body.get(0), times), "curve.oneRow");
        }
        if (unclosed && extend) {
            minutes.add(Math.min(DAY, 2 * minutes.get(last) - minutes.get(last - 1)));
        }
        return new Series(
                minutes,
                figures.stream()
                        .map(column -> body.stream()
                                .limit(minutes.size() - 1)
                                .map(row -> figure(grid.cell(row, column), whole))
                                .toList())
                        .toList(),
                unclosed && !extend);
    }

    private static List<Integer> figureColumns(Grid grid, int first, boolean headed, List<Integer> times) {
        List<Cell> others = Lists.without(grid.filled(first), cell -> times.contains(cell.column()));
        if (others.size() <= 1) {
            return List.of(
                    others.isEmpty()
                            ? Collections.max(times) + 1
                            : others.get(0).column());
        }
        List<Integer> week = !headed
                ? others.stream().map(Cell::column).toList()
                : Arrays.stream(DayOfWeek.values())
                        .flatMap(day -> others.stream()
                                .filter(cell -> Almanac.names(cell.plain(), day))
                                .limit(1))
                        .map(Cell::column)
                        .distinct()
                        .toList();
        if (week.size() != 7 || others.size() != 7) {
            throw refusal(others.get(0), "curve.columns", others.size());
        }
        return week;
    }

    /** The closing time may be midnight, or the first time again. */
    private static void append(List<Integer> minutes, Cell cell, boolean closing) {
        int minute = minute(cell);
        int time = closing && !minutes.isEmpty() && (minute == 0 || (minute == minutes.get(0) && minutes.size() > 1))
                ? minute + DAY
                : minute;
        if (!minutes.isEmpty() && time <= minutes.get(minutes.size() - 1)) {
            throw refusal(cell, "curve.outOfOrder", cell.text(), Hours.time(minutes.get(minutes.size() - 1)));
        }
        minutes.add(time);
    }

    private static int minute(Cell cell) {
        return Values.time(cell.text())
                        .orElseThrow(() -> cell.isBlank()
                                ? refusal(cell, "curve.noTime")
                                : refusal(cell, "curve.notTime", cell.text()))
                        .toSecondOfDay()
                / 60;
    }

    static BigDecimal figure(Cell cell, boolean whole) {
        BigDecimal number = Values.number(cell.text().replace('−', '-'))
                .orElseThrow(() -> cell.isBlank()
                        ? refusal(cell, "curve.noFigure")
                        : refusal(cell, "curve.notFigure", cell.text()));
        int most = whole ? Need.NO_LIMIT : HIGHEST;
        if (number.signum() < 0) {
            throw refusal(cell, "curve.negative", cell.text());
        }
        if (number.doubleValue() > most) {
            throw refusal(cell, "input.outOfRange", number, 0, most);
        }
        if (whole && number.stripTrailingZeros().scale() > 0) {
            throw refusal(cell, "input.notWhole", cell.text());
        }
        return number;
    }

    static BadInput refusal(Cell cell, String key, Object... arguments) {
        return BadInput.at(Message.of("curve.row", cell.row() + 1), key, arguments);
    }

    public BigDecimal peak() {
        return columns.stream()
                .flatMap(List::stream)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * A workload with these figures, turned into people, in place of some of its days. Where times fall inside a
     * quarter-hour, it takes the higher need.
     */
    public Workload into(Workload workload, Set<DayOfWeek> days, ToIntFunction<BigDecimal> people) {
        int[][] needs = new int[columns.size()][DAY];
        for (int column = 0; column < needs.length; column++) {
            for (int row = 0; row < minutes.size() - 1; row++) {
                int need = people.applyAsInt(columns.get(column).get(row));
                for (int minute = minutes.get(row); minute < minutes.get(row + 1); minute++) {
                    needs[column][minute % DAY] = need;
                }
            }
        }
        boolean all = needs.length == 7 || days.size() == 7;
        int step = Workload.STEPS.stream()
                .filter(each ->
                        (all || each <= workload.step()) && minutes.stream().allMatch(minute -> minute % each == 0))
                .findFirst()
                .orElse(15);
        return Workload.of(
                step,
                (day, minute) -> all || days.contains(DayOfWeek.of(day + 1))
                        ? Arrays.stream(needs[day % needs.length], minute, minute + step)
                                .max()
                                .orElseThrow()
                        : workload.at(day, minute));
    }
}
