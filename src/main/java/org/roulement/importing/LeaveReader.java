package org.roulement.importing;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.leave.Leave;

/**
 * A list of absences. With no last day, one lasts a day; with no code, it is annual leave; with no status, it is
 * granted.
 */
record LeaveReader(Listing list) implements Table {
    /** A heading that fits two of them is the earlier one's. */
    private static final List<Column> COLUMNS = List.of(
            Column.FIRST_NAME,
            Column.NAME,
            Column.STAFF_NUMBER,
            Column.ID,
            Column.FROM,
            Column.TO,
            Column.CODE,
            Column.STATUS,
            Column.PART,
            Column.LAST_PART,
            Column.START,
            Column.END);

    static Optional<LeaveReader> find(Grid grid) {
        return Listing.find(grid, COLUMNS, Column.NAME, Column.FROM).map(list -> new LeaveReader(byContents(list)));
    }

    /** Headings such as "Period" and "End" may or may not be about the time of day, which only their cells tell. */
    private static Listing byContents(Listing list) {
        Map<Column, Integer> columns = new EnumMap<>(list.columns());
        if (!list.has(Column.END)
                && list.column(Column.TO).anyMatch(Moment::isSaid)
                && list.column(Column.TO).noneMatch(DateReader::isDate)) {
            columns.put(Column.END, columns.remove(Column.TO));
        }
        for (Column column : List.of(Column.PART, Column.LAST_PART, Column.START, Column.END)) {
            String heading = list.cell(list.header(), column).plain();
            // Under "Hours", a lone time is a length.
            boolean lengths = column == Column.PART || column == Column.LAST_PART;
            if (list.has(column)
                    && !heading.matches("(demi|half|1 2).*")
                    && list.column(column)
                            .noneMatch(cell -> Moment.isSaid(cell)
                                    && !(lengths && Values.time(cell.text()).isPresent()))) {
                columns.remove(column);
            }
        }
        if (!columns.containsKey(Column.PART) && columns.containsKey(Column.LAST_PART)) {
            columns.put(Column.PART, columns.remove(Column.LAST_PART));
        }
        return new Listing(list.grid(), list.header(), columns);
    }

    @Override
    public void read(Reading reading) {
        Dialogue dialogue = reading.dialogue;
        List<Integer> rows = list.rows(dialogue);
        DateReader dates = new DateReader(
                dialogue,
                rows.stream()
                        .flatMap(row -> Stream.of(
                                dated(row, Column.FROM).head(),
                                dated(row, Column.TO).head()))
                        .toList());
        DayPart.Half am = Moment.amAmong(
                rows.stream().flatMap(row -> moments(reading, row)).toList());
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
            int named = above;
            Optional<PersonId> person = reading.people.mentioned(list, named);
            Cell to = dated(row, Column.TO).head();
            LocalDate first = dates.date(dated(row, Column.FROM).head());
            LocalDate last = to.isBlank() ? first : dates.date(to);
            Optional<Code> code = code(reading, coded(reading, row).head());
            if (datesSettled && last.isBefore(first)) {
                throw to.refusal("input.datesReversed", first, last);
            }
            if (datesSettled && person.isPresent() && code.isPresent()) {
                list.cells(row).forEach(dialogue::take);
                Absence whole = new Absence(person.get(), new DateRange(first, last), code.get());
                for (Absence absence : absences(reading, row, whole, am)) {
                    Leave leave = new Leave(absence, status(list.cell(row, Column.STATUS)));
                    if (leave.status() == Leave.Status.GRANTED) {
                        reading.absences.add(absence);
                    } else {
                        reading.unit = leave.addedTo(reading.unit);
                    }
                }
                read++;
            }
        }
        dialogue.note("import.absences", read);
    }

    private Moment.Split dated(int row, Column column) {
        return Moment.Split.afterDate(list.cell(row, column));
    }

    private Moment.Split coded(Reading reading, int row) {
        Cell cell = list.cell(row, Column.CODE);
        Moment.Split split = Moment.Split.afterCode(cell);
        boolean whole =
                reading.codes.isAbsence(cell.text()) && Hours.of(cell.text()).isEmpty();
        return split.tail().isBlank() || whole ? new Moment.Split(cell, cell.saying("")) : split;
    }

    /** The cells of a row that may tell a time of day. */
    private Stream<Cell> moments(Reading reading, int row) {
        return Stream.of(
                dated(row, Column.FROM).tail(),
                dated(row, Column.TO).tail(),
                coded(reading, row).tail(),
                list.cell(row, Column.PART),
                list.cell(row, Column.LAST_PART),
                list.cell(row, Column.START),
                list.cell(row, Column.END));
    }

    private List<Absence> absences(Reading reading, int row, Absence whole, DayPart.Half am) {
        moments(reading, row)
                .filter(Moment::saysAm)
                .forEach(cell -> reading.dialogue.note(
                        am == DayPart.Half.FIRST_HALF ? "import.amMorning" : "import.amAfternoon"));
        boolean twoParts = list.has(Column.LAST_PART);
        Cell part = list.cell(row, Column.PART);
        Cell none = part.saying("");
        Moment each = moment(am, twoParts ? none : part, coded(reading, row).tail());
        Moment start = moment(
                am,
                list.cell(row, Column.START),
                twoParts ? part : none,
                dated(row, Column.FROM).tail());
        Moment end = moment(
                am,
                list.cell(row, Column.END),
                list.cell(row, Column.LAST_PART),
                dated(row, Column.TO).tail());
        if (each.time() != null) {
            throw (part.isBlank() ? list.cell(row, Column.CODE) : part)
                    .refusal("import.notPart", each.time().toString());
        }
        // Only columns of times can run past midnight on one date.
        if (whole.dates().length() == 1
                && !list.has(Column.END)
                && start.time() != null
                && end.time() != null
                && end.time().isBefore(start.time())
                && !end.time().equals(LocalTime.MIDNIGHT)) {
            throw list.cell(row, Column.TO)
                    .refusal(
                            "import.timesReversed",
                            start.time().toString(),
                            end.time().toString());
        }

        TimeAway away = new TimeAway(reading.unit, whole);
        List<Absence> absences = each.part() != null ? away.each(each.part()) : away.between(start, end);
        if (absences.isEmpty()) {
            reading.dialogue.note(
                    "import.noWorkThen", list.cell(row, Column.FROM).address());
        } else if (!absences.stream().allMatch(Absence::isWhole)) {
            reading.dialogue.note("import.partsOfDays");
        }
        return absences;
    }

    /** The first of these cells that tells one. */
    private static Moment moment(DayPart.Half am, Cell... cells) {
        return Arrays.stream(cells)
                .map(cell -> Moment.of(cell, am).orElseThrow(() -> cell.refusal("import.notPart", cell.text())))
                .filter(moment -> !moment.equals(Moment.NONE))
                .findFirst()
                .orElse(Moment.NONE);
    }

    private static Optional<Code> code(Reading reading, Cell cell) {
        if (cell.isBlank()) {
            reading.dialogue.note("import.asLeave");
            return Optional.of(reading.unit.annualLeave());
        }
        return reading.codes.of(cell, Codes.Wanted.ABSENCE);
    }

    private static Leave.Status status(Cell cell) {
        String word = cell.plain();
        if (word.matches(
                "|(accord|valid|accept|approuv)ee?s?|granted|approved|accepted|ok|oui|yes|ja|si|genehmigt|aprobad[oa]|approvat[oa]|goedgekeurd")) {
            return Leave.Status.GRANTED;
        }
        if (word.matches(
                "demandee?s?|en attente|requested|pending|beantragt|pendiente|solicitad[oa]|richiest[oa]|aangevraagd")) {
            return Leave.Status.REQUESTED;
        }
        if (word.matches("refusee?s?|refused|rejected|non|no|nein|nee|abgelehnt|rechazad[oa]|rifiutat[oa]|afgewezen")) {
            return Leave.Status.REFUSED;
        }
        throw cell.refusal("import.notStatus", cell.text());
    }
}
