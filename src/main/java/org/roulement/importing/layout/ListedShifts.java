package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Hours;

/** Reads the shift of each row of a list, from the lanes that {@link Fields} found. */
final class ListedShifts {
    private final Frame frame;
    private final Fields fields;
    private final Map<Integer, Boolean> timedLanes = new HashMap<>();

    ListedShifts(Frame frame, Fields fields) {
        this.frame = frame;
        this.fields = fields;
    }

    /** What a list says of a column's shift. A date may carry the start. */
    Pieces what(int column) {
        Pieces pieces = new Pieces(frame.looks);
        List<Cell> duties = fields.lanes(Column.DUTY).stream()
                .map(row -> frame.cell(row, column))
                .toList();
        pieces.addAsOne(duties);
        Cell date = frame.line.cell(column);
        if (date.text().matches(".*\\d[ T]\\d{1,2}:\\d\\d.*")
                && !fields.lanes(Column.END).isEmpty()
                && fields.lanes(Column.START).isEmpty()) {
            pieces.add(date, Pieces.Part.START);
        }
        fields.lanes(Column.START).forEach(row -> pieces.add(moment(row, column), Pieces.Part.START));
        fields.lanes(Column.END).stream()
                .map(row -> moment(row, column))
                .filter(cell -> Hours.time(cell.text()).isPresent()
                        || Dates.read(cell.text(), true).isEmpty())
                .forEach(cell -> pieces.add(cell, Pieces.Part.END));
        return pieces;
    }

    /** Among dates with times, one with none is midnight. */
    private Cell moment(int row, int column) {
        Cell cell = frame.cell(row, column);
        boolean midnight = cell.text().matches("\\d{4}-\\d\\d-\\d\\d")
                && timedLanes.computeIfAbsent(
                        row,
                        lane -> 2
                                        * frame.filled(lane).stream()
                                                .filter(each -> each.text().contains(":"))
                                                .count()
                                > frame.filled(lane).size());
        return midnight ? cell.saying(cell.text() + " 00:00") : cell;
    }

    /** How many days a row of a list lasts, by its last date. A night ends on the next day, and is one. */
    int length(int column) {
        DayText first = frame.line.days().get(column);
        boolean timed = fields.lanes(Column.END).stream()
                .anyMatch(row -> Hours.time(moment(row, column).text()).isPresent());
        return fields.lanes(Column.END).stream()
                .flatMap(row -> DayText.Style.ALL.stream()
                        .flatMap(style -> DayText.of(frame.grid.text(row, column), style).stream()))
                .filter(last -> first != null && last.month() > 0)
                .map(last -> requireNonNull(first).until(last))
                .filter(days -> days >= 0 && days <= 366)
                .min(Comparator.naturalOrder())
                .map(days -> timed && days == 1 ? 1 : days + 1)
                .orElse(1);
    }
}
