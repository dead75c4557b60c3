package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;

/** Finds the rows of dates and of day numbers. */
final class DayLines {
    /** Fewer numbers than a week's are days only with their weekdays or their months. */
    private static final int LEAST_NUMBERS = 7;

    private final Grid grid;
    private final List<DayLine> weeks;
    private final Map<String, List<Optional<DayText>>> texts = new HashMap<>();

    DayLines(Grid grid, List<DayLine> weeks) {
        this.grid = grid;
        this.weeks = weeks;
    }

    List<DayLine> all() {
        List<DayLine> found = IntStream.range(0, grid.height())
                .boxed()
                .flatMap(row -> on(row, 0, grid.width() - 1).stream())
                .toList();
        List<DayLine> sure = Lists.without(found, line -> !isSure(line) && !isWorkingWeek(line, found));
        return merged(Lists.without(found, line -> !sure.contains(line) && !endsCalendar(line, sure)));
    }

    /**
     * What she points at is days, however little it looks so. With nothing to read, each cell is the day after the
     * last.
     */
    List<DayLine> within(Area area) {
        List<DayLine> read = IntStream.rangeClosed(area.top(), area.bottom())
                .boxed()
                .flatMap(row -> on(row, area.left(), area.right()).stream())
                .filter(line -> isSure(line) || line.days().size() > area.right() - area.left())
                .filter(line -> line.hasWeekdays() || line.first().weekday().isEmpty())
                .toList();
        if (!read.isEmpty()) {
            return merged(read);
        }
        List<DayLine> named = weeks.stream()
                .filter(week -> week.row() >= area.top() && week.row() <= area.bottom())
                .filter(week -> !week.days()
                        .subMap(area.left(), true, area.right(), true)
                        .isEmpty())
                .map(week -> week.with(week.days().subMap(area.left(), true, area.right(), true)))
                .toList();
        NavigableMap<Integer, DayText> days = new TreeMap<>();
        int offset = -1;
        for (int column = area.left(); column <= area.right(); column++) {
            offset += offset >= 0
                            && grid.isCopy(grid.cell(area.bottom(), column))
                            && !grid.isCopy(grid.cell(area.bottom(), area.left()))
                    ? 0
                    : 1;
            days.put(column, DayText.unnumbered("", offset));
        }
        return !named.isEmpty() || days.isEmpty() ? named : List.of(new DayLine(grid, area.bottom(), days));
    }

    /** A calendar may write the shift under the day's number, in the same cell. */
    static boolean carriesText(Grid grid, Cell cell) {
        List<String> lines = grid.lines(cell);
        return lines.size() > 1
                && lines.get(0).matches("\\d\\d?")
                && (lines.get(1).length() < 2
                        || !Almanac.isWeekday(Values.plain(lines.get(1)))
                        || lines.get(1).matches("\\p{Lu}{2}"));
    }

    private List<DayLine> on(int row, int from, int to) {
        List<NavigableMap<Integer, DayText>> styles = Stream.<NavigableMap<Integer, DayText>>generate(TreeMap::new)
                .limit(DayText.Style.ALL.size())
                .toList();
        for (int column = from; column <= to; column++) {
            String text = grid.text(row, column);
            if (text.indexOf(' ') > 0
                    && carriesText(grid, grid.cell(row, column))
                    && weeks.stream().anyMatch(week -> week.row() < row)) {
                text = text.substring(0, text.indexOf(' '));
            }
            List<Optional<DayText>> read = texts.computeIfAbsent(
                    text,
                    written -> DayText.Style.ALL.stream()
                            .map(style -> DayText.of(written, style))
                            .toList());
            for (int style = 0; style < read.size(); style++) {
                if (read.get(style).isPresent()) {
                    styles.get(style).put(column, read.get(style).get());
                }
            }
        }
        List<List<DayLine>> readings =
                styles.stream().distinct().map(days -> runs(row, days)).toList();
        List<DayLine> best = Collections.max(readings, Comparator.comparingDouble(DayLines::merit));
        if (best.size() == 1 && best.get(0).hasYears()) {
            DayLine line = best.get(0);
            Optional<NavigableMap<Integer, DayText>> other = readings.stream()
                    .filter(lines -> lines.size() == 1
                            && !lines.equals(best)
                            && lines.get(0).hasYears()
                            && merit(lines) >= merit(best))
                    .map(lines -> lines.get(0).days())
                    .findFirst();
            return List.of(new DayLine(grid, row, line.days(), line.rows(), line.languages(), other));
        }
        return best;
    }

    /** The most headings, then the most that follow each other closely or agree with their weekdays. */
    private static double merit(List<DayLine> lines) {
        return lines.stream()
                .mapToDouble(line -> line.days().size()
                        - 0.9
                        + 0.5
                                * line.steps().stream()
                                        .filter(step -> Math.abs(step) <= 7)
                                        .count()
                        + (line.hasWeekdays()
                                        && (!line.hasYears()
                                                || line.wrongWeekday(line.wholeDates())
                                                        .isEmpty())
                                ? 0.25
                                : 0))
                .sum();
    }

    /** Whole dates are one line in any order. Others make a line for as long as they follow each other. */
    private List<DayLine> runs(int row, NavigableMap<Integer, DayText> days) {
        NavigableMap<Integer, DayText> whole = withYears(days);
        if (!whole.isEmpty() && (whole.size() >= 3 || whole.size() == days.size())) {
            return List.of(Weekdays.attached(withoutCorner(new DayLine(grid, row, whole)), weeks));
        }
        List<DayLine> lines = new ArrayList<>();
        NavigableMap<Integer, DayText> run = new TreeMap<>();
        for (Map.Entry<Integer, DayText> entry : days.entrySet()) {
            // Down a list, the dates start again for each person.
            boolean listed = grid.isTurned()
                    && entry.getValue().month() > 0
                    && run.containsKey(entry.getKey() - 1)
                    && run.lastEntry().getValue().month() > 0
                    && isHeadedDate(new DayLine(grid, row, run));
            if (!run.isEmpty()
                    && isFar(row, run.lastKey(), entry.getKey())
                    && entry.getValue().month() == 0
                    && entry.getValue().weekday().isEmpty()) {
                trimmed(new DayLine(grid, row, run)).ifPresent(lines::add);
                run = new TreeMap<>();
            }
            if (!run.isEmpty() && !listed && !follows(run.lastEntry().getValue(), entry.getValue())) {
                Map.Entry<Integer, DayText> after = days.higherEntry(entry.getKey());
                if (run.size() > 2
                        && after != null
                        && follows(run.lastEntry().getValue(), after.getValue())
                        && !follows(entry.getValue(), after.getValue())) {
                    continue;
                }
                trimmed(new DayLine(grid, row, run)).ifPresent(lines::add);
                run = new TreeMap<>();
            }
            run.put(entry.getKey(), entry.getValue());
        }
        if (!run.isEmpty()) {
            trimmed(new DayLine(grid, row, run)).ifPresent(lines::add);
        }
        return lines;
    }

    /** A bare number far past some other text belongs to another table. */
    private boolean isFar(int row, int from, int to) {
        return to - from > 4
                && !grid.isTurned()
                && IntStream.range(from + 1, to)
                        .anyMatch(column -> !grid.text(row, column).isEmpty());
    }

    /** The whole dates. Some may have been typed as text with no year, which they take from the nearest. */
    private static NavigableMap<Integer, DayText> withYears(NavigableMap<Integer, DayText> days) {
        NavigableMap<Integer, DayText> whole = new TreeMap<>(days);
        whole.values().removeIf(day -> day.year() == 0);
        if (whole.size() >= 3) {
            for (NavigableMap<Integer, DayText> side : List.of(days, days.descendingMap())) {
                side.forEach((column, day) -> Stream.of(whole.floorEntry(column), whole.ceilingEntry(column))
                        .filter(near -> near != null && day.month() > 0 && Math.abs(near.getKey() - column) <= 4)
                        .flatMap(near -> day.near(near.getValue()).stream())
                        .findFirst()
                        .ifPresent(dated -> whole.putIfAbsent(column, dated)));
            }
        }
        return whole;
    }

    private static boolean follows(DayText one, DayText next) {
        int step = one.until(next);
        boolean dated = one.month() > 0 && next.month() > 0;
        return step >= 0
                && step <= (dated ? 13 + one.length() : 7)
                && (dated || next.day() >= one.day() || one.day() >= 22);
    }

    /** The month's first day often stands in the corner as a title. */
    private static DayLine withoutCorner(DayLine line) {
        List<Integer> steps = line.steps();
        if (steps.size() < 4 || (steps.get(0) > 0 && steps.get(0) <= 7)) {
            return line;
        }
        boolean ordered = steps.stream().skip(1).allMatch(step -> step > 0);
        return ordered ? line.with(line.days().tailMap(line.firstColumn(), false)) : line;
    }

    /** Without the numbers at its ends that are no days, such as a week's. Nothing for codes such as S1, S2, S3. */
    private Optional<DayLine> trimmed(DayLine found) {
        if (found.count() < 3 && weeks.isEmpty() && found.first().weekday().length() < 2) {
            return Optional.empty();
        }
        DayLine line = Weekdays.attached(found, weeks);
        if (!line.hasWeekdays()
                && line.days().values().stream()
                                        .filter(day -> !day.weekday().isEmpty())
                                        .count()
                                * 2
                        > line.days().size()) {
            return Optional.empty();
        }
        NavigableMap<Integer, DayText> days = new TreeMap<>(line.days());
        for (NavigableMap<Integer, DayText> side : List.of(days, days.descendingMap())) {
            while (side.size() > 2 && !line.hasMonths()) {
                DayText end = side.firstEntry().getValue();
                DayText inner =
                        requireNonNull(side.higherEntry(side.firstKey())).getValue();
                if (line.hasWeekdays()
                        ? Almanac.isWeekday(end.weekday())
                        : Math.min(end.until(inner), inner.until(end)) <= 1
                                || line.steps().stream()
                                                .filter(step -> step == 3)
                                                .count()
                                        > 2) {
                    break;
                }
                side.pollFirstEntry();
            }
        }
        return Optional.of(line.with(days));
    }

    private boolean isSure(DayLine line) {
        List<Integer> steps = line.steps();
        long next = steps.stream().filter(step -> step == 1).count();
        int count = line.count();
        if (count == 1 && line.first().length() > 1) {
            return false;
        }
        if (line.hasYears()) {
            return line.days().size() >= 3 || isHeadedDate(line) || (count == 2 && next == 1 && line.hasWeekdays());
        }
        if (!fillsItsRow(line)) {
            return false;
        }
        if (line.hasWeekdays()) {
            return count >= 5
                    || (count >= 2 && line.cell(line.firstColumn()).text().matches(".*\\p{L}{2}.*"))
                    || (count >= 3 && line.rows().size() > 1 && line.first().day() > 3);
        }
        if (line.hasMonths()) {
            return count >= 3
                    && (2 * next >= count
                            || line.isWeekly()
                            || line.isOfPeriods()
                            || line.firstCell().text().matches(".*\\p{L}{3}.*")
                            || isHeadedDate(line));
        }
        return count >= LEAST_NUMBERS
                && next >= 0.7 * (count - 1)
                && steps.stream().allMatch(step -> step <= 3);
    }

    /** Five or six bare numbers are days if those of the week before or after stand alike. */
    private boolean isWorkingWeek(DayLine line, List<DayLine> found) {
        Predicate<DayLine> week = each -> each.count() >= 5
                && each.count() < 7
                && each.days().size() == each.count()
                && each.first().until(each.last()) < each.count();
        return !grid.isTurned()
                && week.test(line)
                && found.stream()
                        .filter(week)
                        .anyMatch(other -> other.overlaps(line)
                                && Math.abs(other.row() - line.row()) > 1
                                && (other.row() < line.row() ? isWeekLater(other, line) : isWeekLater(line, other)));
    }

    private static boolean isWeekLater(DayLine one, DayLine next) {
        int step = next.first().day() - one.first().day();
        return step == 7 || (step <= 7 - 28 && step >= 7 - 31);
    }

    private boolean isHeadedDate(DayLine line) {
        return Column.DATE.heads(line.cell(line.firstColumn() - 1));
    }

    /** Among totals, a few figures may follow each other by chance. */
    private boolean fillsItsRow(DayLine line) {
        return line.count() > LEAST_NUMBERS
                || Stream.of(line.firstColumn() - 1, line.lastColumn() + 1)
                        .allMatch(column -> !grid.text(line.row(), column).matches("\\d\\d?")
                                || weeks.stream().noneMatch(week -> week.days().containsKey(column)));
    }

    /** The first and the last week of a calendar may have a day or two. */
    private static boolean endsCalendar(DayLine line, List<DayLine> sure) {
        return line.hasWeekdays()
                && sure.stream()
                        .anyMatch(other -> other.count() <= 7
                                && other.row() != line.row()
                                && other.overlaps(line)
                                && (other.row() < line.row()
                                        ? other.last().until(line.first()) == 1 + 7 - other.count()
                                                && line.firstColumn() == other.firstColumn()
                                        : line.last().until(other.first()) == 1 + 7 - other.count()
                                                && line.lastColumn() == other.lastColumn()));
    }

    /** Whether some figures are only a few of the cells on a row of the table above. */
    private static boolean isRowOf(DayLine above, DayLine line) {
        long others = above.days().keySet().stream()
                .filter(column ->
                        !line.days().containsKey(column) && !line.cell(column).isBlank())
                .count();
        return (!line.hasYears() || line.count() < LEAST_NUMBERS)
                && above.count() > line.count()
                && others > line.days().size();
    }

    /** Two rows of the same days are one heading, and a list's second column of dates is none. */
    private static List<DayLine> merged(List<DayLine> lines) {
        List<DayLine> kept = new ArrayList<>();
        for (DayLine line : lines) {
            DayLine above = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            Cell heading = line.cell(line.firstColumn() - 1);
            if (above == null || above.row() == line.row() || !above.overlaps(line)) {
                kept.add(line);
                continue;
            }
            boolean timed = line.grid().isTurned() && line.firstCell().text().matches(".*\\d:\\d\\d.*");
            if (timed || Column.TO.heads(heading) || Column.END.heads(heading) || isRowOf(above, line)) {
                continue;
            }
            if (line.row() <= Collections.max(above.rows()) + 1
                    && above.first().day() == line.first().day()) {
                boolean says = line.hasYears() ? !above.hasYears() : line.hasMonths() && !above.hasMonths();
                kept.set(kept.size() - 1, says ? line.withRows(above.rows()) : above.withRows(line.rows()));
            } else {
                kept.add(line);
            }
        }
        return kept;
    }
}
