package org.roulement.importing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/**
 * People by days, in one block or several. What differs from the unit's planning becomes edits by hand, and absences.
 *
 * @param absencesOnly whether it is a calendar of leave, whose other cells say nothing
 */
record PlanningReader(List<DayHeader> headers, boolean absencesOnly) implements Table {
    static Optional<PlanningReader> find(Grid sheet, boolean absencesOnly) {
        List<DayHeader> across = DayHeader.all(sheet);
        List<DayHeader> down = across.stream().anyMatch(DayHeader::isDated) ? List.of() : DayHeader.all(sheet.turned());
        return Optional.of(across.isEmpty() || down.stream().anyMatch(DayHeader::isDated) ? down : across)
                .filter(found -> !found.isEmpty())
                .map(found -> new PlanningReader(found, absencesOnly));
    }

    boolean isDated() {
        return headers.get(0).isDated();
    }

    @Override
    public void read(Reading reading) {
        for (int index = 0; index < headers.size(); index++) {
            DayHeader header = headers.get(index);
            DayHeader next = index + 1 < headers.size() ? headers.get(index + 1) : null;
            int last =
                    next == null ? header.grid().height() : Collections.min(Lists.plus(next.weekdayRows(), next.row()));
            header.read(reading.dialogue)
                    .filter(days -> !days.isEmpty())
                    .ifPresent(days -> block(reading, header, days, last));
        }
    }

    private void block(Reading reading, DayHeader header, Map<Integer, LocalDate> days, int end) {
        Grid grid = header.grid();
        CodeRows table = new CodeRows(reading, grid, header.row(), List.copyOf(days.keySet()));
        Lists.plus(header.weekdayRows(), header.row())
                .forEach(row -> table.codes(row).forEach(reading.dialogue::take));
        List<Integer> rows = IntStream.range(header.row() + 1, end)
                .filter(row -> !table.isOther(row))
                .boxed()
                .toList();
        List<Integer> names = table.nameColumns(rows, cell -> false);
        if (names.isEmpty()) {
            throw grid.cell(header.row() + 1, Math.max(0, header.columns().get(0) - 1))
                    .refusal("import.noNames");
        }
        Map<PersonId, Integer> people = new LinkedHashMap<>();
        Map<Integer, People.Row> named = new LinkedHashMap<>();
        for (int row : rows) {
            List<Cell> cells = grid.cells(row, names);
            String name = CodeRows.name(cells);
            boolean mergedWithAbove = table.isEmpty(row) && name.equals(CodeRows.name(grid.cells(row - 1, names)));
            if (!name.isEmpty() && !mergedWithAbove && (!table.isEmpty(row) || reading.people.knows(name))) {
                named.put(row, reading.people.ofDays(cells.get(0), name, table.numbers(row)));
            }
        }
        reading.people.newTable(List.copyOf(named.values()));
        named.forEach((row, who) -> reading.people.ofRow(who).ifPresent(person -> {
            grid.cells(row, names).forEach(reading.dialogue::take);
            people.put(person, row);
        }));
        // The planning CSV says everything of a day, so what it leaves unsaid is not there.
        boolean complete = header.row() == 0 && grid.cell(0, 0).text().equals("person");
        new PlanningBlock(reading, absencesOnly, complete).write(grid, days, people);
    }
}
