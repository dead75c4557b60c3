package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.importing.layout.DayLine;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.layout.Titles;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Title;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** Sets a reading against the sheet. Whatever fails here is a question, and never a success. */
final class TableChecks {
    private static final int FEW = 8;

    /** What earlier tables of the file gave each name and date. */
    private final Map<List<Object>, Cell> said = new HashMap<>();

    static List<Message> ofDates(DayTable table, DayLine line, NavigableMap<Integer, LocalDate> dates) {
        List<Message> doubts = new ArrayList<>();
        line.wrongWeekday(dates)
                .ifPresent(column -> doubts.add(
                        Message.of("doubt.weekday", line.cell(column).address(), requireNonNull(dates.get(column)))));
        table.entries().stream()
                .filter(entry -> !dates.containsKey(entry.column())
                        && entry.what().stream()
                                .anyMatch(cell ->
                                        !Values.plain(cell.text()).matches("x?") && !Vocabulary.saysRest(cell.text())))
                .findFirst()
                .ifPresent(entry -> doubts.add(Message.of(
                        "doubt.noSuchDay",
                        entry.what().get(0).address(),
                        line.cell(entry.column()).text())));
        List<Integer> steps = line.steps();
        List<Integer> columns = List.copyOf(line.days().keySet());
        boolean backwards = steps.stream().allMatch(step -> step <= 0);
        IntStream.range(0, steps.size())
                .filter(index -> table.form() == DayTable.Form.LIST
                        ? Math.abs(steps.get(index)) > 3 * 366
                        : (steps.get(index) < 0 && !backwards)
                                || (steps.get(index) == 0 && table.form() == DayTable.Form.GRID)
                                || Math.abs(steps.get(index)) > 180)
                .findFirst()
                .ifPresent(index -> doubts.add(Message.of(
                        "doubt.order", line.cell(columns.get(index + 1)).address())));
        return doubts;
    }

    static Optional<Message> ofTitle(Titles titles, DateRange span) {
        return titles.year().filter(cell -> cell.row() >= 0).flatMap(cell -> {
            Title title = Title.of(cell.text());
            boolean agrees = span.byMonth().stream()
                    .map(DateRange::first)
                    .anyMatch(day -> title.years().contains(day.getYear())
                            && (title.months().size() != 1 || title.months().contains(day.getMonth())));
            return agrees || (title.date().isPresent() && !Titles.saysWeek(cell))
                    ? Optional.empty()
                    : Optional.of(Message.of("doubt.title", cell.address(), cell.text(), span));
        });
    }

    /** Two tables that give someone different days. A table of posts only adds to the others. */
    Optional<Message> ofOverlap(DayTable table, Map<Integer, LocalDate> dates) {
        Map<List<Object>, Cell> own = new HashMap<>();
        Map<String, String> keys = new HashMap<>();
        Optional<Message> doubt = Optional.empty();
        for (DayTable.Entry entry : table.entries()) {
            LocalDate date = dates.get(entry.column());
            if (date != null
                    && entry.who().ownRow()
                    && !entry.isBlank()
                    && !entry.what().isEmpty()) {
                String name = entry.who().name();
                List<Object> day = List.of(
                        keys.computeIfAbsent(
                                name.isEmpty() ? table.line().grid().name() : name, People::key),
                        entry.who().staffNumber(),
                        date.plusDays(entry.later()));
                Cell cell = entry.what().get(0);
                Cell earlier = said.get(day);
                own.put(day, cell);
                if (doubt.isEmpty() && earlier != null && !earlier.plain().equals(cell.plain())) {
                    doubt = Optional.of(Message.of(
                            "doubt.overlap",
                            cell.address(),
                            cell.text(),
                            earlier.address(),
                            earlier.text(),
                            date.plusDays(entry.later())));
                }
            }
        }
        said.putAll(own);
        return doubt;
    }

    /**
     * A later grid whose cells are words that the first has nowhere is about something else, such as who is at which
     * post.
     */
    static Optional<Message> ofLikeness(DayTable table, DayTable first) {
        if (table.form() == DayTable.Form.UNCLEAR && first.form() == DayTable.Form.GRID) {
            Cell cell = table.entries().get(0).who().cell();
            return Optional.of(Message.of("doubt.unlike", cell.address(), cell.text()));
        }
        if (table.form() != DayTable.Form.GRID || first.form() != DayTable.Form.GRID) {
            return Optional.empty();
        }
        Set<String> known = filled(first).map(Cell::text).collect(Collectors.toSet());
        List<Cell> strange = filled(table)
                .filter(cell -> !known.contains(cell.text())
                        && cell.text().length() > 4
                        && Hours.of(cell.text()).isEmpty()
                        && !Vocabulary.namesShift(cell.text()))
                .toList();
        return strange.stream().map(Cell::text).distinct().count() >= FEW
                        && 2L * strange.size() > filled(table).count()
                ? Optional.of(Message.of(
                        "doubt.unlike", strange.get(0).address(), strange.get(0).text()))
                : Optional.empty();
    }

    private static Stream<Cell> filled(DayTable table) {
        return table.entries().stream().flatMap(entry -> entry.what().stream()).filter(cell -> !cell.isBlank());
    }

    /** What the tables leave out, if it is much, or is like their own cells and lies among them. */
    static Optional<Message> ofLeftOut(FoundTables tables, Set<Cell> taken) {
        Grid sheet = tables.sheet;
        Set<String> texts = tables.filled.stream()
                .flatMap(table -> table.entries().stream())
                .flatMap(entry -> entry.who().ownRow()
                        ? entry.cells().stream()
                        : Stream.of(entry.who().cell()))
                .map(Cell::text)
                .collect(Collectors.toSet());
        texts.removeIf(text -> Vocabulary.saysRest(text) || text.matches("[\\d.,:]+"));
        List<Cell> left = sheet.filled()
                .filter(cell -> !tables.used.contains(cell) && !taken.contains(cell) && !sheet.isCopy(cell))
                .toList();
        List<Cell> alike = Lists.without(left, cell -> !texts.contains(cell.text()));
        List<Cell> words = Lists.without(
                left,
                cell -> Values.isAmount(cell)
                        || cell.plain().isEmpty()
                        || cell.text().startsWith("#")
                        || Almanac.isWeekday(cell.plain()));
        Optional<Cell> stray = alike.stream()
                .filter(cell -> tables.filled.stream().anyMatch(table -> isAmongDays(table, cell)))
                .findFirst();
        long read = tables.filled.stream()
                .flatMap(table -> table.entries().stream())
                .filter(entry -> !entry.isBlank())
                .count();
        if (stray.isPresent()) {
            return Optional.of(
                    Message.of("doubt.noDay", stray.get().address(), stray.get().text()));
        }
        boolean listed = tables.filled.stream()
                .allMatch(table -> table.form() == DayTable.Form.LIST || table.form() == DayTable.Form.CALENDAR);
        List<Cell> much = alike.size() >= Math.max(FEW, read / 5)
                ? alike
                : !listed && words.size() > Math.max(3 * FEW, read) ? words : List.of();
        return much.isEmpty() || !tables.pointing.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                        "doubt.leftOut",
                        much.size(),
                        much.get(0).address(),
                        much.get(0).text()));
    }

    /** Whether a cell is on a row that is read, between its days or next to them, under a heading that is no day. */
    private static boolean isAmongDays(DayTable table, Cell cell) {
        DayLine line = table.line();
        ToIntFunction<Cell> lane = each -> line.grid().isTurned() ? each.column() : each.row();
        int column = line.grid().isTurned() ? cell.row() : cell.column();
        return column > line.firstColumn()
                && column <= line.days().lastKey() + (line.cell(column).text().matches(".*\\d.*") ? 1 : 0)
                && table.entries().stream()
                        .anyMatch(entry -> lane.applyAsInt(entry.who().cell()) == lane.applyAsInt(cell));
    }
}
