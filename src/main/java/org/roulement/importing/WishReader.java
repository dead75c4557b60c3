package org.roulement.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.leave.Wish;

/**
 * Choices of leave: a row for each wish, with a first and a last day for each choice. They are read as requests.
 *
 * @param names the column headed so, or else the first
 * @param choices by rank, wherever their columns have been moved
 */
record WishReader(Grid grid, int header, int names, List<Choice> choices) implements Table {
    private static final int HEADER_ROWS = 12;
    private static final int MOST_CHOICES = 9;

    /** A name that a colleague shares has the id after it. */
    private static final Pattern SIGNED = Pattern.compile(".* \\((.+)\\)");

    /** The columns of its first and last days. */
    record Choice(int from, int to) {}

    static Optional<WishReader> find(Grid grid) {
        return IntStream.range(0, Math.min(HEADER_ROWS, grid.height()))
                .mapToObj(row -> {
                    List<Cell> headings = grid.filled(row);
                    int names = headings.stream()
                            .filter(Column.NAME::heads)
                            .mapToInt(Cell::column)
                            .findFirst()
                            .orElse(0);
                    return new WishReader(grid, row, names, choices(headings));
                })
                .filter(found -> !found.choices.isEmpty())
                .findFirst();
    }

    private static List<Choice> choices(List<Cell> row) {
        List<Cell> headings = Lists.without(row, cell -> !cell.plain().startsWith("choi"));
        return IntStream.rangeClosed(1, MOST_CHOICES)
                .boxed()
                .flatMap(rank -> column(headings, rank, "from|du")
                        .flatMap(from -> column(headings, rank, "to|au").map(to -> new Choice(from, to)))
                        .stream())
                .toList();
    }

    private static Optional<Integer> column(List<Cell> headings, int rank, String ends) {
        return headings.stream()
                .filter(cell -> cell.plain().matches("(choice|choix) " + rank + " (" + ends + ")"))
                .map(Cell::column)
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
        grid.filled()
                .filter(cell -> cell.row() <= header || cell.column() == names)
                .forEach(dialogue::take);
        int read = 0;
        for (int row : rows) {
            Optional<PersonId> person = person(reading, grid.cell(row, names));
            if (datesSettled && person.isPresent()) {
                dateCells(row).forEach(dialogue::take);
                Optional<Unit> filed = Wish.filed(
                        reading.unit,
                        person.get(),
                        choices.stream()
                                .flatMap(choice -> days(reading.unit, dates, row, choice))
                                .distinct()
                                .toList());
                filed.ifPresentOrElse(
                        unit -> reading.unit = unit,
                        () -> dialogue.note(
                                "wishes.known", grid.cell(row, names).text()));
                read += filed.isPresent() ? 1 : 0;
            }
        }
        dialogue.note("wishes.read", read);
    }

    private Stream<Cell> dateCells(int row) {
        return choices.stream().flatMap(choice -> Stream.of(grid.cell(row, choice.from), grid.cell(row, choice.to)));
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

    private Stream<DateRange> days(Unit unit, DateReader dates, int row, Choice choice) {
        Cell from = grid.cell(row, choice.from);
        Cell to = grid.cell(row, choice.to);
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
