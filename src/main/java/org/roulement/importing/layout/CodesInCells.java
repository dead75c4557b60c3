package org.roulement.importing.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** Reads a table that has a row for each person, or several, and what they do in the cells. */
final class CodesInCells {
    private final Frame frame;
    private final Fields fields;
    private final List<Integer> lanes;
    private final List<Integer> names;

    /** On how many rows each text stands. */
    private final Map<String, Integer> spread = new HashMap<>();

    CodesInCells(Frame frame, Fields fields, List<Integer> lanes) {
        this.frame = frame;
        this.fields = fields;
        this.lanes = lanes;
        names = Labels.ofPeople(frame, lanes);
        lanes.forEach(row -> frame.filled(row).stream()
                .map(Cell::text)
                .distinct()
                .forEach(text -> spread.merge(text, 1, Integer::sum)));
    }

    boolean hasNames() {
        return !names.isEmpty();
    }

    List<DayTable.Entry> entries() {
        List<DayTable.Entry> entries = new ArrayList<>();
        Optional<Integer> id = frame.headed(Column.ID).filter(column -> !frame.headed(Column.STAFF_NUMBER, column));
        Optional<Integer> number = frame.headed(Column.STAFF_NUMBER);
        for (List<Integer> rows : people()) {
            int first = rows.get(0);
            entries.addAll(days(
                    rows,
                    new DayTable.Who(
                            name(first),
                            rows.stream()
                                    .flatMap(row -> frame.grid.cells(row, names).stream())
                                    .filter(cell -> !cell.isBlank())
                                    .toList(),
                            id.map(column -> frame.grid.text(first, column)).orElse(""),
                            number.map(column -> frame.grid.text(first, column)).orElse(""),
                            true)));
        }
        return entries;
    }

    List<DayTable.Entry> days(List<Integer> rows, DayTable.Who who) {
        if (fields.scale.isPresent()) {
            return fields.scale.get().days(frame, rows.get(0), who);
        }
        Map<Integer, Pieces> days = new LinkedHashMap<>();
        for (int row : rows) {
            List<Cell> tags = rows.size() > 1 ? tags(row) : List.of();
            frame.columns.forEach((column, day) -> {
                Pieces pieces = days.computeIfAbsent(day, first -> new Pieces(frame.looks));
                Cell cell = frame.cell(row, column);
                if (tags.isEmpty() && !fields.hasSubheadings()) {
                    pieces.add(cell, Pieces.Part.ANY);
                } else if (!cell.isBlank()) {
                    List<Cell> headings = Stream.concat(fields.subheadings(column).stream(), tags.stream())
                            .toList();
                    Pieces.Part part = Pieces.Part.of(headings);
                    boolean ticked = part == Pieces.Part.ANY && Vocabulary.isTick(cell.text()) && !headings.isEmpty();
                    String heading = headings.isEmpty()
                            ? ""
                            : headings.get(headings.size() - 1).text();
                    pieces.add(ticked ? cell.saying(heading) : cell, part);
                    if (frame.looks.isAbsence(cell.text())) {
                        Vocabulary.half(heading).ifPresent(pieces::awayFor);
                    }
                }
            });
        }
        List<DayTable.Entry> entries = new ArrayList<>();
        days.forEach((day, pieces) -> {
            List<Cell> what = pieces.what();
            entries.add(new DayTable.Entry(
                    day,
                    0,
                    who,
                    what.isEmpty() ? List.of(frame.grid.cell(rows.get(0), day).saying("")) : what,
                    pieces.cells()));
        });
        return entries;
    }

    private String name(int row) {
        return frame.grid.cells(row, names).stream()
                .map(Cell::text)
                .distinct()
                .collect(joining(" "))
                .strip();
    }

    /** What tells someone's rows apart, such as "Start" and "End", or "Morning" and "Afternoon". */
    private List<Cell> tags(int row) {
        return frame.labelColumns.stream()
                .filter(column -> !names.contains(column))
                .map(column -> frame.grid.cell(row, column))
                .filter(cell ->
                        frame.looks.of(cell) == Looks.Look.CODE || Pieces.Part.of(List.of(cell)) != Pieces.Part.ANY)
                .toList();
    }

    /** The rows of each person. */
    private List<List<Integer>> people() {
        List<Area> pointed = frame.pointed(frame.pointing.names(), false);
        long named = lanes.stream()
                .filter(row -> !name(row).isEmpty() && !frame.filled(row).isEmpty())
                .count();
        Set<Integer> all = Set.copyOf(lanes);
        boolean numeric = 2
                        * lanes.stream()
                                .filter(row -> isFigures(row) && frame.looks.of(name(row)) == Looks.Look.NAME)
                                .count()
                >= named;
        boolean twoRows = 2
                        * lanes.stream()
                                .filter(row -> !name(row).isEmpty()
                                        && all.contains(row + 1)
                                        && name(row + 1).isEmpty()
                                        && !frame.filled(row + 1).isEmpty())
                                .count()
                > Math.max(2, named);
        List<List<Integer>> people = new ArrayList<>();
        int last = -2;
        for (int row : lanes) {
            List<Integer> above = last == row - 1 ? people.get(people.size() - 1) : List.of();
            if (!above.isEmpty() && continues(above, row, twoRows)) {
                if (!isFigures(row) || hasTimes(above.get(0)) || Pieces.Part.of(tags(row)) != Pieces.Part.ANY) {
                    above.add(row);
                }
                last = row;
            } else if (!name(row).isEmpty()
                    && (pointed.isEmpty()
                            ? isSomeone(row, numeric, frame.grid.isTurned() && !people.isEmpty() && above.isEmpty())
                            : Frame.covers(pointed, row) && !Column.NAME.heads(frame.grid.cell(row, names.get(0))))) {
                people.add(new ArrayList<>(List.of(row)));
                last = row;
            }
        }
        return Lists.without(
                people,
                rows -> !frame.looks.isPerson(name(rows.get(0)))
                        && rows.stream().allMatch(row -> frame.filled(row).isEmpty()));
    }

    private boolean continues(List<Integer> above, int row, boolean twoRows) {
        boolean tagged = !tags(row).isEmpty()
                && above.stream().noneMatch(each -> texts(tags(each)).equals(texts(tags(row))));
        if (name(row).isEmpty()) {
            return tagged
                    || (frame.labels(row).isEmpty() && !frame.filled(row).isEmpty() && (twoRows || hasTimes(row)));
        }
        return name(row).equals(name(above.get(0)))
                && (tagged
                        || addsTimes(above, row)
                        || frame.filled(row).isEmpty()
                        || frame.grid.isCopy(frame.grid.cell(row, names.get(0))));
    }

    /**
     * Whether a row only has more times, on days that the rows above have begun. A namesake's days would not fit so.
     */
    private boolean addsTimes(List<Integer> above, int row) {
        return frame.columns.keySet().stream()
                .filter(column -> !frame.cell(row, column).isBlank())
                .allMatch(column -> span(row, column)
                        .filter(own -> above.stream()
                                .allMatch(earlier -> span(earlier, column)
                                        .filter(other -> other.overlap(own) == 0)
                                        .isPresent()))
                        .isPresent());
    }

    private Optional<Interval> span(int row, int column) {
        return Hours.of(frame.cell(row, column).text())
                .map(hours -> Interval.of(hours.slots().get(0), 0));
    }

    private static List<String> texts(List<Cell> cells) {
        return cells.stream().map(Cell::text).toList();
    }

    private boolean hasTimes(int row) {
        List<Cell> filled = frame.filled(row);
        return 2
                        * filled.stream()
                                .filter(cell -> Values.time(cell.text()).isPresent()
                                        || Hours.of(cell.text())
                                                .filter(hours -> hours.words().length() < 4)
                                                .isPresent())
                                .count()
                > filled.size();
    }

    private boolean isFigures(int row) {
        return frame.looks.share(frame.filled(row), Looks.Look.FIGURE) > 0.6;
    }

    /**
     * Whether a row with a label is a person's, and not counts, a legend or a remark.
     *
     * @param apart whether it may belong to another table, beside one whose days run down
     */
    private boolean isSomeone(int row, boolean numeric, boolean apart) {
        String name = name(row);
        if (frame.looks.isPerson(name) && !apart) {
            return true;
        }
        if (fields.scale.isPresent()) {
            return !TimeScale.isCounts(frame.filled(row)) && !Titles.isTitle(name);
        }
        Looks.Look look = frame.looks.of(name);
        List<Cell> filled = frame.filled(row);
        boolean shared = filled.stream()
                .anyMatch(cell -> spread.getOrDefault(cell.text(), 0) > 1 && frame.looks.of(cell) != Looks.Look.FIGURE);
        boolean isCode = look == Looks.Look.CODE || spread.containsKey(name);
        // Where codes are numbers too, only its label tells a row of counts.
        if (isCode
                && name.length() > 3
                && filled.stream().allMatch(cell -> cell.text().matches("\\d+"))) {
            return false;
        }
        if (isFigures(row) && !hasTimes(row) && Pieces.Part.of(tags(row)) == Pieces.Part.ANY && !frame.isWide()) {
            return !isCode && (numeric ? look != Looks.Look.PROSE : shared);
        }
        boolean few = filled.stream().filter(cell -> !frame.grid.isCopy(cell)).count()
                <= Math.min(4, frame.columns.size() / 2);
        if (name.endsWith(":") || (isCode && few && (!shared || spread.containsKey(name)))) {
            return false;
        }
        double codes = frame.looks.share(filled, Looks.Look.CODE, Looks.Look.SHORT);
        if (apart) {
            return codes > 0.7 || filled.stream().allMatch(cell -> spread.getOrDefault(cell.text(), 0) > 1);
        }
        return filled.isEmpty()
                || shared
                || codes > 0.5
                || (frame.looks.share(filled, Looks.Look.PROSE) < 0.5 && !(few && look == Looks.Look.PROSE));
    }
}
