package org.roulement.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.leave.Wish;

/**
 * Choices of leave: a row for each wish, with a first and a last day for each choice. They are read as requests.
 *
 * @param choices the column of each first day, which that of its last day follows
 */
record WishReader(Grid grid, int header, List<Integer> choices) implements Table {
    private static final int HEADER_ROWS = 12;
    private static final String CHOICE = "(choice|choix) \\d ";

    /** A name that a colleague shares has the id after it. */
    private static final Pattern SIGNED = Pattern.compile(".* \\((.+)\\)");

    static Optional<WishReader> find(Grid grid) {
        return IntStream.range(0, Math.min(HEADER_ROWS, grid.height()))
                .mapToObj(row -> new WishReader(
                        grid,
                        row,
                        IntStream.range(1, grid.width())
                                .filter(column -> grid.cell(row, column).plain().matches(CHOICE + "(from|du)")
                                        && grid.cell(row, column + 1).plain().matches(CHOICE + "(to|au)"))
                                .boxed()
                                .toList()))
                .filter(found -> !found.choices.isEmpty())
                .findFirst();
    }

    @Override
    public void read(Reading reading) {
        Dialogue dialogue = reading.dialogue;
        List<Integer> rows = IntStream.range(header + 1, grid.height())
                .filter(row -> dateCells(row).anyMatch(cell -> !cell.isBlank()))
                .boxed()
                .toList();
        DateReader dates = new DateReader(
                dialogue,
                rows.stream()
                        .flatMap(this::dateCells)
                        .filter(cell -> !cell.isBlank())
                        .toList());
        boolean datesSettled = dialogue.isSettled();
        grid.filled().filter(cell -> cell.row() <= header || cell.column() == 0).forEach(dialogue::take);
        int read = 0;
        for (int row : rows) {
            Optional<PersonId> person = person(reading, grid.cell(row, 0));
            if (datesSettled && person.isPresent()) {
                dateCells(row).forEach(dialogue::take);
                Optional<Unit> filed = Wish.filed(
                        reading.unit,
                        person.get(),
                        choices.stream()
                                .flatMap(column -> choice(reading.unit, dates, row, column))
                                .distinct()
                                .toList());
                filed.ifPresentOrElse(
                        unit -> reading.unit = unit,
                        () -> dialogue.note("wishes.known", grid.cell(row, 0).text()));
                read += filed.isPresent() ? 1 : 0;
            }
        }
        dialogue.note("wishes.read", read);
    }

    private Stream<Cell> dateCells(int row) {
        return choices.stream().flatMap(column -> Stream.of(grid.cell(row, column), grid.cell(row, column + 1)));
    }

    private static Optional<PersonId> person(Reading reading, Cell name) {
        if (name.isBlank()) {
            throw name.refusal("wishes.noName");
        }
        Matcher signed = SIGNED.matcher(name.text());
        return Optional.of(signed)
                .filter(Matcher::matches)
                .flatMap(found -> reading.unit.person(new PersonId(found.group(1))))
                .map(Person::id)
                .or(() -> reading.people.mentioned(name, name.text()));
    }

    private Stream<DateRange> choice(Unit unit, DateReader dates, int row, int column) {
        Cell from = grid.cell(row, column);
        Cell to = grid.cell(row, column + 1);
        if (from.isBlank() && to.isBlank()) {
            return Stream.empty();
        }
        if (from.isBlank() || to.isBlank()) {
            throw (from.isBlank() ? from : to).refusal("wishes.oneDate");
        }
        LocalDate first = dates.date(from);
        LocalDate last = dates.date(to);
        if (last.isBefore(first)) {
            throw to.refusal("input.datesReversed", first, last);
        }
        // Pasting gets round a spreadsheet's own check.
        if (!unit.campaigns().isEmpty()
                && unit.campaigns().stream()
                        .noneMatch(campaign -> campaign.period().contains(first)
                                && campaign.period().contains(last))) {
            throw from.refusal("wishes.outside", new DateRange(first, last));
        }
        return Stream.of(new DateRange(first, last));
    }
}
