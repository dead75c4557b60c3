package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;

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
        reading.people.newTable();
        for (int row : rows) {
            List<Cell> cells = grid.cells(row, names);
            String name = CodeRows.name(cells);
            boolean mergedWithAbove = table.isEmpty(row) && name.equals(CodeRows.name(grid.cells(row - 1, names)));
            if (!name.isEmpty() && !mergedWithAbove && (!table.isEmpty(row) || reading.people.knows(name))) {
                reading.people.ofRow(cells.get(0), name).ifPresent(person -> {
                    cells.forEach(reading.dialogue::take);
                    people.put(person, row);
                });
            }
        }
        write(reading, grid, days, people);
    }

    private void write(Reading reading, Grid grid, Map<Integer, LocalDate> days, Map<PersonId, Integer> rows) {
        DateRange period =
                Limits.checked(new DateRange(Collections.min(days.values()), Collections.max(days.values())));
        Planning planning = Planning.of(reading.unit, period);
        Map<PersonId, Integer> ranks = reading.unit.ranks();
        Map<PersonDay, Code> written = new LinkedHashMap<>();
        rows.forEach((person, row) -> days.forEach((column, date) -> {
            Cell cell = grid.cell(row, column);
            Day now = planning.day(requireNonNull(ranks.get(person)), period.indexOf(date));
            Optional<Code> code = reading.codes.of(cell, Codes.Wanted.ANY);
            if (absencesOnly && code.filter(reading.unit.workCodes()::contains).isPresent()) {
                reading.dialogue.taken.remove(cell);
            } else if (code.isPresent() && !code.get().equals(now.code())) {
                if (!now.employed()) {
                    throw cell.refusal("input.outsideContract", reading.unit.nameOf(person), date);
                }
                written.put(new PersonDay(person, date), code.get());
            }
        }));
        reading.unit = PlanningEdits.write(reading.unit, written);
        reading.dialogue.note("import.planning", period, rows.size(), written.size());
    }
}
