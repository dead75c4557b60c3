package org.roulement.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** The cells round a sheet's tables that say what codes mean: their times, or that they are rest or leave. */
record LegendReader(Reading reading) {
    private static final int LONGEST = 4;
    private static final int ROW_CELLS = 24;
    private static final Pattern ENTRY = Pattern.compile("([^\\s:=]{1,16})( ?[:=])? ?(.+)");

    /** A code, and what follows it. */
    private record Entry(List<Cell> cells, String code, String name, Optional<Hours> hours) {}

    void read(Grid grid) {
        FoundTables tables = reading.tables(grid);
        // The rows of a cycle are told from its legend by what this reads, so its tables count for nothing here.
        boolean dated = tables.filled.stream()
                .anyMatch(table -> table.line().isNumbered() || table.form() != DayTable.Form.CALENDAR);
        Set<String> used = tables.codes();
        for (int row = 0; row < grid.height(); row++) {
            List<Cell> cells =
                    Lists.without(grid.filled(row), cell -> grid.isCopy(cell) || (dated && tables.used.contains(cell)));
            // A table's row of codes is no legend, though one may stand beside it.
            for (int from = Math.max(0, cells.size() - ROW_CELLS); from < cells.size(); from++) {
                boolean apart = from == 0
                        || cells.get(from).column() > cells.get(from - 1).column() + 1
                        || Column.ASIDE.heads(cells.get(from - 1));
                List<Entry> entries = apart ? entries(grid, cells.subList(from, cells.size()), used) : List.of();
                entries.forEach(this::take);
                if (!entries.isEmpty()) {
                    break;
                }
            }
        }
    }

    /** None unless they account for all the cells. */
    private List<Entry> entries(Grid grid, List<Cell> cells, Set<String> used) {
        for (int length = Math.min(LONGEST, cells.size()); length > 0; length--) {
            List<Cell> head = cells.subList(0, length);
            // The cells on either side of a table's row do not go together.
            if (IntStream.range(head.get(0).column(), head.get(length - 1).column())
                    .mapToObj(column -> grid.cell(head.get(0).row(), column))
                    .anyMatch(cell -> !cell.isBlank() && !grid.isCopy(cell) && !head.contains(cell))) {
                continue;
            }
            List<Entry> first = length == 1
                    ? inOneCell(grid, head.get(0), used)
                    : entry(head, head.stream().map(Cell::text).toList(), used).stream()
                            .toList();
            List<Entry> others = first.isEmpty() || length == cells.size()
                    ? List.of()
                    : entries(grid, cells.subList(length, cells.size()), used);
            if (!first.isEmpty() && (length == cells.size() || !others.isEmpty())) {
                return Stream.concat(first.stream(), others.stream()).toList();
            }
        }
        return List.of();
    }

    /** "M = 7h-14h, S = 14h-21h". */
    private List<Entry> inOneCell(Grid grid, Cell cell, Set<String> used) {
        return grid.lines(cell).stream()
                .flatMap(line -> Arrays.stream(line.replaceFirst("(?i)^(l[eé]gende?|key|codes?) ?: ?", "")
                        .split(" ?[,;|·] ?(?=\\S+ ?(=|: ))", -1)))
                .filter(text -> text.matches("[^\\s\\d]\\S* ?[:=].*")
                        || (used.contains(text.split(" ", -1)[0])
                                && Hours.of(text).isPresent()))
                .flatMap(text -> entry(List.of(cell), List.of(text), used).stream())
                .toList();
    }

    private Optional<Entry> entry(List<Cell> cells, List<String> written, Set<String> used) {
        List<String> texts = new ArrayList<>(written);
        if (texts.size() > 2 && Values.time(texts.get(texts.size() - 2)).isPresent()) {
            texts.add(texts.size() - 1, "-");
        }
        if (texts.size() > 2
                && !used.contains(texts.get(0))
                && used.contains(texts.get(1))
                && Hours.of(texts.get(1)).isEmpty()) {
            Collections.swap(texts, 0, 1);
        }
        Matcher found = ENTRY.matcher(String.join(" ", texts));
        if (!found.matches()
                || Values.saysTotal(cells.get(0))
                || !(found.group(1).matches("\\p{L}[\\p{L}\\d]{0,3}") || used.contains(found.group(1)))
                || Hours.of(found.group(1)).isPresent()) {
            return Optional.empty();
        }
        String meaning = found.group(3).replaceFirst("^[:=] ?", "");
        Optional<Hours> hours = Hours.of(meaning)
                .filter(each -> each.sure()
                        && !each.words().matches(".*\\d\\d.*")
                        && (each.slots().size() == 1
                                || cells.size() <= 2
                                || !each.words().isEmpty()));
        boolean named = Vocabulary.saysLeave(meaning)
                || Vocabulary.saysSickness(meaning)
                || Vocabulary.namesKindOfRest(meaning)
                || (meaning.length() > 2
                        && Vocabulary.saysRest(meaning)
                        && (cells.size() == 1 || used.contains(found.group(1))));
        return hours.isPresent() || named
                ? Optional.of(
                        new Entry(cells, found.group(1), hours.map(Hours::words).orElse(meaning), hours))
                : Optional.empty();
    }

    private void take(Entry entry) {
        entry.cells.forEach(reading.dialogue::take);
        Cell first = entry.cells.get(0);
        Unit unit = reading.unit;
        Optional<Code> held = unit.codes().stream()
                .filter(code -> code.value().equalsIgnoreCase(entry.code))
                .findFirst();
        if (entry.hours.isEmpty()) {
            if (held.isEmpty()) {
                reading.codes.explain(first.saying(entry.code), entry.name);
            }
            return;
        }
        List<TimeSlot> slots = entry.hours.get().slots();
        if (held.isPresent()) {
            unit.shift(held.get())
                    .filter(shift -> !NewShifts.hasTimes(shift, slots))
                    .ifPresent(shift -> reading.dialogue.note("import.keptTimes", shift.code(), slots.get(0)));
        } else if (Vocabulary.namesOnCall(entry.name)) {
            Code code = new Code(entry.code);
            reading.change(first, old -> ShiftEdits.put(old, null, new OnCallKind(code, entry.name, slots.get(0))));
            reading.dialogue.note("import.newOnCall", code, slots.get(0));
        } else {
            reading.codes.shifts.add(first, new Code(entry.code), entry.name, slots);
        }
    }
}
