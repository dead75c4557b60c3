package org.roulement.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.leave.Leave;

/** A list of absences. With no last day, one lasts a day; with no code, it is annual leave; with no status, it is granted. */
record LeaveReader(Listing list) implements Table {
    static Optional<LeaveReader> find(Grid grid) {
        return Listing.find(
                        grid,
                        List.of(
                                Column.NAME,
                                Column.FIRST_NAME,
                                Column.ID,
                                Column.FROM,
                                Column.TO,
                                Column.CODE,
                                Column.STATUS),
                        Column.NAME,
                        Column.FROM)
                .map(LeaveReader::new);
    }

    @Override
    public void read(Reading reading) {
        Dialogue dialogue = reading.dialogue;
        List<Integer> rows = list.rows(dialogue);
        DateReader dates = list.dates(dialogue, rows);
        boolean datesSettled = dialogue.isSettled();
        int read = 0;
        int above = -1;
        for (int row : rows) {
            // A name is often written once above all of that person's dates.
            boolean ditto = list.cell(row, Column.NAME).isBlank() && above >= 0;
            above = ditto ? above : row;
            if (ditto) {
                dialogue.note("import.ditto");
            }
            PersonId id = new PersonId(list.cell(above, Column.ID).text());
            Optional<PersonId> person = reading.unit.person(id).isPresent()
                    ? Optional.of(id)
                    : reading.people.mentioned(list.cell(above, Column.NAME), list.name(above));
            Cell to = list.cell(row, Column.TO);
            LocalDate first = dates.date(list.cell(row, Column.FROM));
            LocalDate last = to.isBlank() ? first : dates.date(to);
            Optional<Code> code = code(reading, list.cell(row, Column.CODE));
            if (datesSettled && last.isBefore(first)) {
                throw to.refusal("input.datesReversed", first, last);
            }
            if (datesSettled && person.isPresent() && code.isPresent()) {
                list.cells(row).forEach(dialogue::take);
                reading.unit = new Leave(
                                new Absence(person.get(), new DateRange(first, last), code.get()),
                                status(list.cell(row, Column.STATUS)))
                        .addedTo(reading.unit);
                read++;
            }
        }
        dialogue.note("import.absences", read);
    }

    private static Optional<Code> code(Reading reading, Cell cell) {
        if (cell.isBlank()) {
            reading.dialogue.note("import.asLeave");
            return Optional.of(Absence.ANNUAL_LEAVE);
        }
        return reading.codes.of(cell, Codes.Wanted.ABSENCE);
    }

    private static Leave.Status status(Cell cell) {
        String word = cell.plain();
        if (word.matches("|(accord|valid|accept|approuv)ee?s?|granted|approved|accepted|ok|oui|yes")) {
            return Leave.Status.GRANTED;
        }
        if (word.matches("demandee?s?|en attente|requested|pending")) {
            return Leave.Status.REQUESTED;
        }
        if (word.matches("refusee?s?|refused|rejected|non|no")) {
            return Leave.Status.REFUSED;
        }
        throw cell.refusal("import.notStatus", cell.text());
    }
}
