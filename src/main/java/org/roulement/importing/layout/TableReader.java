package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Values;

/** Tells where the people and the shifts of one frame are, and reads it accordingly. */
final class TableReader {
    private static final int MANY_CODES = 15;

    private final Frame frame;
    private final Clues clues;
    private final Fields fields;
    private final Optional<Cell> month;
    private final List<Integer> lanes;

    TableReader(Frame frame, Clues clues, Optional<Cell> month) {
        this.frame = frame;
        this.clues = clues;
        this.month = month;
        fields = new Fields(frame);
        List<Area> shifts = frame.pointed(frame.pointing.shifts(), true);
        lanes = Lists.without(
                frame.rows,
                row -> fields.isField(row)
                        || (shifts.isEmpty()
                                ? frame.isAside(row) && !Frame.covers(pointedNames(), row)
                                : !Frame.covers(shifts, row)));
    }

    private List<Area> pointedNames() {
        return Lists.without(frame.pointed(frame.pointing.names(), false), area -> area.top() == 0);
    }

    DayTable read() {
        Map<Integer, Integer> weekdays = weekdayLanes();
        if (!weekdays.isEmpty()) {
            // Bare numbers beside weekdays are the weeks of a cycle.
            return frame.line.hasMonths() ? byWeeks(weekdays) : table(DayTable.Form.CALENDAR, List.of());
        }
        NamesInCells names = new NamesInCells(frame, fields);
        List<Integer> listed = fields.lanes(Column.NAME);
        if (!listed.isEmpty()) {
            // A column of numbers counts the rows of a list of people.
            boolean days = frame.line.hasMonths()
                    || frame.line.hasWeekdays()
                    || !frame.pointing.days().isEmpty();
            boolean labelled =
                    !fields.saysWhat() && listed.stream().noneMatch(row -> Column.NAME.heads(frame.heading(row)));
            DayTable table = table(
                    labelled ? DayTable.Form.POSTS : DayTable.Form.LIST,
                    days ? names.entries(listed, labelled, Map.of()) : List.of());
            return table.withDoubts(
                    fields.isGuessed()
                            ? List.of(Message.of(
                                    "doubt.guessed",
                                    frame.filled(listed.get(0)).get(0).address()))
                            : List.of());
        }
        if (fields.saysWhat()) {
            ListedShifts shifts = new ListedShifts(frame, fields);
            return table(
                    DayTable.Form.CALENDAR,
                    frame.listColumns(frame.rows).entrySet().stream()
                            .map(column -> {
                                Pieces pieces = shifts.what(column.getKey());
                                return new DayTable.Entry(
                                        column.getValue(), 0, nobody(), pieces.what(), pieces.cells());
                            })
                            .filter(entry -> !entry.what().isEmpty())
                            .toList());
        }
        CodesInCells codes = new CodesInCells(frame, fields, lanes);
        Optional<Boolean> holdsNames =
                fields.scale.isPresent() ? Optional.of(false) : holdsNames(lanes, codes.hasNames());
        if (holdsNames.orElse(true)) {
            return table(
                    holdsNames.isEmpty() ? DayTable.Form.UNCLEAR : DayTable.Form.POSTS,
                    names.entries(names.posts(lanes), true, Map.of()));
        }
        if (codes.hasNames()) {
            List<DayTable.Entry> entries = codes.entries();
            return table(frame.isWide() ? DayTable.Form.WIDE_GRID : DayTable.Form.GRID, entries)
                    .withDoubts(Totals.check(frame, entries))
                    .withDoubts(nameAsCode(entries));
        }
        List<Integer> filled = lanes.stream()
                .dropWhile(frame::isBlank)
                .takeWhile(row -> !frame.isBlank(row))
                .filter(row -> row <= Collections.max(frame.line.rows()) + 3 || month.isPresent())
                .toList();
        boolean one = !filled.isEmpty()
                && (filled.size() == 1
                        || (filled.size() == 2
                                && frame.looks.share(frame.filled(filled.get(1)), Looks.Look.FIGURE) > 0.5));
        return table(DayTable.Form.CALENDAR, one ? codes.days(filled, nobody()) : List.of());
    }

    /** A name that is also in the cells shows that one of the two was mistaken. Crews and shifts may share a letter. */
    private static List<Message> nameAsCode(List<DayTable.Entry> entries) {
        Set<String> names = entries.stream()
                .map(entry -> entry.who().name())
                .filter(name -> name.length() > 2)
                .collect(Collectors.toSet());
        long uses = entries.stream()
                .filter(entry -> names.contains(entry.what().get(0).text()))
                .count();
        return entries.stream()
                .map(entry -> entry.what().get(0))
                .filter(cell -> 20 * uses > entries.size() && names.contains(cell.text()))
                .limit(1)
                .map(cell -> Message.of("doubt.nameAsCode", cell.address(), cell.text()))
                .toList();
    }

    private DayTable.Who nobody() {
        return new DayTable.Who("", List.of(frame.line.firstCell()), "", "", true);
    }

    private DayTable table(DayTable.Form form, List<DayTable.Entry> entries) {
        Stream<Cell> corner = frame.line.rows().stream()
                .flatMap(row -> frame.labels(row).stream())
                .filter(cell ->
                        Stream.of(Column.NAME, Column.FIRST_NAME, Column.DATE).anyMatch(column -> column.heads(cell)));
        return new DayTable(
                frame.line,
                form,
                entries,
                Stream.of(frame.headings().stream(), fields.headings(), corner)
                        .flatMap(cells -> cells)
                        .toList(),
                List.of(),
                month,
                frame.colours);
    }

    /** Where the dates are those of weeks and the lanes are weekdays, how far each lane is from its date. */
    private Map<Integer, Integer> weekdayLanes() {
        Map<Integer, Integer> later = new LinkedHashMap<>();
        frame.labelColumns.stream()
                .flatMap(column -> WeekLines.on(frame.grid.turned(), column, new HashMap<>()).stream())
                .findFirst()
                .ifPresent(week -> {
                    int dated = frame.line.hasYears()
                            ? frame.line.first().date().getDayOfWeek().getValue() - 1
                            : week.first().offset();
                    boolean ending = dated == week.last().offset() % 7
                            && dated != week.first().offset() % 7;
                    int first = ending
                            ? week.last().until(week.first())
                            : Math.floorMod(week.first().offset() - dated + 3, 7) - 3;
                    week.days()
                            .forEach((row, day) ->
                                    later.put(row, first + week.first().until(day)));
                });
        later.keySet().retainAll(frame.rows);
        return later.size() < 2 ? Map.of() : later;
    }

    private DayTable byWeeks(Map<Integer, Integer> later) {
        List<Integer> days = List.copyOf(later.keySet());
        List<Integer> named = Lists.minus(fields.lanes(Column.NAME), days);
        NamesInCells names = new NamesInCells(frame, fields);
        DayTable table;
        if (named.isEmpty() && holdsNames(days, false).orElse(true)) {
            table = table(DayTable.Form.POSTS, names.entries(days, false, later));
        } else {
            List<DayTable.Entry> entries = new ArrayList<>();
            frame.listColumns(days).forEach((column, day) -> {
                Optional<Cell> name =
                        named.stream().map(row -> frame.cell(row, column)).findFirst();
                DayTable.Who who =
                        name.map(cell -> names.who(cell, cell.text(), column)).orElse(nobody());
                if (name.filter(Cell::isBlank).isEmpty()) {
                    days.forEach(row -> entries.add(new DayTable.Entry(
                            day,
                            requireNonNull(later.get(row)),
                            who,
                            List.of(frame.cell(row, column)),
                            List.of(frame.cell(row, column)))));
                }
            });
            table = table(named.isEmpty() ? DayTable.Form.CALENDAR : DayTable.Form.LIST, entries);
        }
        return new DayTable(
                table.line(),
                table.form(),
                table.entries(),
                Stream.concat(table.headings().stream(), days.stream().map(frame::heading))
                        .toList(),
                List.of(),
                month,
                frame.colours);
    }

    /** Nothing if the sheet does not tell. Nobody is in two places on a day, where a shift has several people. */
    private Optional<Boolean> holdsNames(List<Integer> rows, boolean labelled) {
        if (!frame.pointed(frame.pointing.names(), false).isEmpty()
                || !frame.pointed(frame.pointing.shifts(), true).isEmpty()) {
            return Optional.of(false);
        }
        if (!frame.pointed(frame.pointing.shifts(), false).isEmpty()) {
            return Optional.of(true);
        }
        if (clues.namesInCells().isPresent()) {
            return clues.namesInCells();
        }
        Looks looks = frame.looks;
        List<Integer> texts = Lists.without(
                        rows,
                        row -> frame.filled(row).isEmpty() || looks.share(frame.filled(row), Looks.Look.FIGURE) > 0.6)
                .stream()
                .limit(200)
                .toList();
        List<Cell> cells =
                texts.stream().flatMap(row -> frame.filled(row).stream()).toList();
        List<List<Cell>> labels =
                labelled ? Lists.without(texts.stream().map(frame::labels).toList(), List::isEmpty) : List.of();
        if (cells.isEmpty() || frame.headed(Column.NAME).isPresent() || share(labels, looks::isPerson) >= 0.5) {
            return Optional.of(false);
        }
        if (2 * cells.stream().filter(cell -> looks.isPerson(cell.text())).count() > cells.size()) {
            return Optional.of(true);
        }
        double posts = share(labels, text -> looks.of(text) == Looks.Look.CODE);
        double words = looks.share(cells, Looks.Look.NAME);
        if (frame.labelColumns.stream().anyMatch(column -> frame.headed(Column.POST, column))
                && looks.shareOfNames(cells) >= 0.8
                && words >= 0.2) {
            return Optional.of(true);
        }
        if (looks.share(cells, Looks.Look.CODE) >= 0.3) {
            return Optional.of(false);
        }
        if (words >= 0.6 && (labels.isEmpty() || posts >= 0.3)) {
            return Optional.of(true);
        }
        long distinct = frame.columns.keySet().stream()
                .mapToLong(column -> texts.stream()
                        .map(row -> frame.cell(row, column).text())
                        .filter(text -> !Values.plain(text).isEmpty())
                        .distinct()
                        .count())
                .sum();
        long said = cells.stream()
                .filter(cell -> looks.of(cell) != Looks.Look.SIGN && !frame.grid.isCopy(cell))
                .count();
        if (distinct < 0.75 * said) {
            return Optional.of(false);
        }
        // Many different short words, none twice in a day, may be initials.
        boolean initials = cells.stream().map(Cell::text).distinct().count() >= MANY_CODES
                && looks.share(cells, Looks.Look.FIGURE) < 0.1
                && 10
                                * cells.stream()
                                        .filter(cell -> cell.text().matches("\\p{L}"))
                                        .count()
                        < cells.size();
        return words >= 0.6 || (initials && posts < 0.5) ? Optional.empty() : Optional.of(posts >= 0.5);
    }

    private static double share(List<List<Cell>> labels, Predicate<String> test) {
        return labels.isEmpty()
                ? 0
                : (double) labels.stream()
                                .filter(own -> own.stream().map(Cell::text).anyMatch(test))
                                .count()
                        / labels.size();
    }
}
