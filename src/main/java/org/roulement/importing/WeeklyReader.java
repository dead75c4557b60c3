package org.roulement.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.sheet.Grid;

/**
 * A cycle that is laid out as a planning with no dates: names in the cells, times under each weekday, or a block for
 * each week. Each person keeps the weeks that they have in it.
 */
record WeeklyReader(FoundTables tables) implements Table {
    static Optional<WeeklyReader> find(Grid sheet, Reading reading) {
        FoundTables tables = reading.tables(sheet);
        List<DayTable> filled = tables.filled;
        if (filled.isEmpty() || filled.get(0).line().isNumbered()) {
            return Optional.empty();
        }
        DayTable first = filled.get(0);
        Optional<CycleReader> plain = CycleReader.find(sheet);
        boolean stacked = filled.size() > 1
                && first.form() == DayTable.Form.GRID
                && !Collections.disjoint(names(first), names(filled.get(1)));
        boolean byRows = first.form() == DayTable.Form.CALENDAR
                || (first.form() == DayTable.Form.GRID
                        && first.people().stream().allMatch(who -> who.cells().size() <= 2)
                        && first.entries().stream()
                                .allMatch(entry -> entry.cells().size() <= 1));
        boolean numbered = plain.filter(CycleReader::isNumbered).isPresent()
                && reading.dialogue.given(Question.Topic.CELLS.key("")).isEmpty();
        return plain.isPresent() && tables.pointing.days().isEmpty() && (numbered || (byRows && !stacked))
                ? Optional.empty()
                : Optional.of(new WeeklyReader(tables));
    }

    private static Set<String> names(DayTable table) {
        return table.people().stream().map(who -> People.key(who.name())).collect(Collectors.toSet());
    }

    @Override
    public void read(Reading reading) {
        LocalDate start = reading.unit.start();
        List<DateRange> spans = new ArrayList<>();
        Set<String> names = new HashSet<>();
        SheetDays sheet = new SheetDays(reading, tables, (table, doubts) -> {
            NavigableMap<Integer, LocalDate> dates = table.line()
                    .datesFrom(
                            spans.isEmpty()
                                    ? start.plusDays(table.line().first().offset())
                                    : TableDates.after(spans.get(spans.size() - 1), names, table));
            spans.add(new DateRange(
                    dates.firstEntry().getValue(), dates.lastEntry().getValue()));
            names.clear();
            names.addAll(names(table));
            return Optional.of(dates);
        });
        int length = 7
                * spans.stream()
                        .reduce(DateRange::spanning)
                        .map(span -> (span.length() + 6) / 7)
                        .orElse(1);
        reading.codes.prepare(sheet.days.values().stream().flatMap(List::stream), Codes.Wanted.DAY_OF_CYCLE);
        Map<PersonId, List<Code>> rows = new LinkedHashMap<>();
        sheet.days.forEach((day, said) -> rows.computeIfAbsent(
                        day.person(), first -> new ArrayList<>(Collections.nCopies(length, Code.REST)))
                .set(
                        Math.floorMod(day.date().toEpochDay() - start.toEpochDay(), length),
                        reading.codes.ofDay(said, Codes.Wanted.DAY_OF_CYCLE).orElse(Code.REST)));
        NewCycles cycles = new NewCycles(reading, tables.sheet.name(), 0);
        rows.forEach((person, row) -> cycles.lineOf(row).seat(person));
        cycles.add(tables.filled.get(0).line().firstCell());
    }
}
