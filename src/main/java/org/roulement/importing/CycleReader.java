package org.roulement.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.importing.layout.DayText;
import org.roulement.importing.layout.WeekLines;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;

/**
 * A cycle under weekday headings: a week on each row, or a whole cycle on each person's row.
 *
 * @param header -1 for seven bare columns, which start on Monday
 * @param grid the sheet, turned if the weekdays run down it
 * @param days the columns of the days
 * @param offsets how far each is from the Monday of the first. Days that have no column are rest
 */
record CycleReader(Grid sheet, Grid grid, int header, List<Integer> days, List<Integer> offsets) implements Table {
    private static final Pattern WEEK =
            Pattern.compile("(s|sem|semaine|w|wk|week|l|ligne|line|kw|woche|semana|settimana|sett)? ?(n )?\\d{1,3}");

    /** So many codes past the last weekday are more days; fewer may be a legend beside the table. */
    private static final int RUNS_ON = 3;

    static Optional<CycleReader> find(Grid sheet) {
        return Stream.of(sheet, sheet.turned())
                .flatMap(grid -> WeekLines.all(grid).stream().limit(1))
                .filter(line -> line.count() == line.days().size())
                .map(line -> new CycleReader(
                        sheet,
                        line.grid(),
                        line.row(),
                        List.copyOf(line.days().keySet()),
                        line.days().values().stream().map(DayText::offset).toList()))
                .findFirst();
    }

    /** For cells that are known to be a cycle. */
    static Optional<CycleReader> bare(Grid grid) {
        List<Integer> week = IntStream.range(0, 7).boxed().toList();
        return grid.width() == 7 ? Optional.of(new CycleReader(grid, grid, -1, week, week)) : Optional.empty();
    }

    /** Whether its rows are labelled as weeks, which people's rows are not. */
    boolean isNumbered() {
        return IntStream.range(0, days.get(0))
                .anyMatch(column -> IntStream.rangeClosed(header + 1, header + 2)
                        .allMatch(row -> namesWeek(grid.cell(row, column))));
    }

    /** Whether each weekday has a number of its own, as dates have and a cycle's weeks do not. */
    boolean looksDated() {
        return days.stream()
                        .map(column -> grid.text(header, column).replaceAll("\\D", ""))
                        .filter(number -> !number.isEmpty())
                        .distinct()
                        .count()
                == days.size();
    }

    /** The weekday on which its rows start, from 0. A week that lacks its first days still starts on Monday. */
    private int origin() {
        return offsets.get(0) <= offsets.get(offsets.size() - 1) % 7 ? 0 : offsets.get(0);
    }

    private int weeks() {
        return (offsets.get(offsets.size() - 1) - origin()) / 7 + 1;
    }

    private List<Code> codes(Reading reading, List<Cell> cells) {
        List<Code> codes = new ArrayList<>(Collections.nCopies(7 * weeks(), Code.REST));
        for (int index = 0; index < cells.size(); index++) {
            codes.set(
                    offsets.get(index) - origin(),
                    reading.codes
                            .of(cells.get(index), Codes.Wanted.DAY_OF_CYCLE)
                            .orElse(Code.REST));
        }
        return codes;
    }

    private static boolean namesWeek(Cell cell) {
        return WEEK.matcher(cell.plain()).matches();
    }

    @Override
    public void read(Reading reading) {
        CodeRows table = new CodeRows(reading, sheet, grid, header, days);
        List<Integer> rows = rows(reading, table);
        if (rows.isEmpty()) {
            throw grid.cell(header + 1, days.get(0)).refusal("import.noCodes");
        }
        table.codes(header).forEach(cell -> reading.dialogue.take(cell, Import.Role.DAY));
        List<Integer> names = table.nameColumns(rows, CycleReader::namesWeek);
        boolean numbered =
                rows.stream().allMatch(row -> table.labels(row).stream().anyMatch(CycleReader::namesWeek));
        boolean own = weeks() > 1
                ? !names.isEmpty()
                : !names.isEmpty()
                        && !numbered
                        && rows.size() > 1
                        && reading.dialogue
                                .choose(new Question(
                                        Question.Topic.WEEKS,
                                        "",
                                        grid.cell(rows.get(0), names.get(0)).place(),
                                        Message.of("ask.weeks"),
                                        List.of(
                                                Dialogue.choice("rotate", "ask.rotate"),
                                                Dialogue.choice("own", "ask.own"))))
                                .orElse("")
                                .equals("own");
        // Several weeks on each numbered row are the lines of one cycle if each is the first one turned.
        reading.codes.prepare(rows.stream().flatMap(row -> table.codes(row).stream()), Codes.Wanted.DAY_OF_CYCLE);
        List<List<Code>> codes =
                rows.stream().map(row -> codes(reading, table.codes(row))).toList();
        own |= weeks() > 1
                && codes.stream()
                        .allMatch(row -> NewCycles.turnOf(codes.get(0), row).isPresent());
        NewCycles cycles = new NewCycles(reading, grid.name(), origin());
        List<Code> whole = codes.stream().flatMap(List::stream).toList();
        List<List<People.Row>> named = rows.stream()
                .map(row -> named(reading, table, row, grid.cells(row, names)))
                .toList();
        reading.people.newTable(named.stream().flatMap(List::stream).toList());
        for (int index = 0; index < rows.size(); index++) {
            NewCycles.Line line = own ? cycles.lineOf(codes.get(index)) : cycles.line(whole, 1 + index * weeks());
            table.labels(rows.get(index)).stream()
                    .filter(CycleReader::namesWeek)
                    .forEach(reading.dialogue::take);
            List<Cell> cells = grid.cells(rows.get(index), names);
            named.get(index)
                    .forEach(who -> reading.people.ofRow(who).ifPresent(person -> {
                        cells.forEach(cell -> reading.dialogue.take(cell, Import.Role.NAME));
                        line.seat(person);
                    }));
        }
        cycles.add(grid.cell(header + 1, days.get(0)));
    }

    /** Several people may share a row, and its number is then none of theirs. */
    private static List<People.Row> named(Reading reading, CodeRows table, int row, List<Cell> cells) {
        List<String> names = Lists.without(List.of(CodeRows.name(cells).split(" ?[/&+] ?", -1)), String::isEmpty);
        return names.stream()
                .map(name -> reading.people.ofDays(
                        cells.get(0), name, names.size() == 1 ? table.numbers(row) : RowNumbers.NONE))
                .toList();
    }

    private List<Integer> rows(Reading reading, CodeRows table) {
        List<Integer> below = IntStream.range(header + 1, grid.height())
                .filter(row -> !table.isOther(row)
                        && (!table.isEmpty(row) || table.labels(row).stream().anyMatch(CycleReader::namesWeek)))
                .boxed()
                .toList();
        List<Integer> filled = below.subList(
                0,
                IntStream.range(1, below.size())
                        .filter(index -> below.get(index) > below.get(index - 1) + 1
                                && startsAnotherTable(table, below.subList(0, index), below.get(index)))
                        .findFirst()
                        .orElse(below.size()));
        if (filled.size() < below.size()) {
            reading.dialogue.note(
                    "import.otherTable",
                    grid.cell(below.get(filled.size()), days.get(0)).address());
        }
        if (filled.isEmpty()) {
            return filled;
        }
        List<Integer> all = IntStream.rangeClosed(filled.get(0), filled.get(filled.size() - 1))
                .filter(row -> !table.isOther(row))
                .boxed()
                .toList();
        Optional<Integer> gap =
                Lists.without(all, Set.copyOf(filled)::contains).stream().findFirst();
        boolean restIsBlank =
                filled.stream().flatMap(row -> table.codes(row).stream()).anyMatch(Cell::isBlank);
        boolean labelled = filled.stream().noneMatch(row -> table.labels(row).isEmpty());
        if (gap.isEmpty()
                || !restIsBlank
                || (labelled && table.labels(gap.get()).isEmpty())) {
            return filled;
        }
        return reading.dialogue
                        .choose(new Question(
                                Question.Topic.BLANKS,
                                "",
                                grid.cell(gap.get(), days.get(0)).place(),
                                Message.of("ask.blanks"),
                                List.of(
                                        Dialogue.choice("rest", "ask.restWeek"),
                                        Dialogue.choice("skip", "ask.spacer"))))
                        .orElse("")
                        .equals("rest")
                ? all
                : filled;
    }

    /**
     * Whether a row that follows a gap or totals is no more of the cycle above it: its weeks are numbered from the
     * start again, or it runs on past the headings, as the same cycle does when it is unrolled for each line.
     */
    private boolean startsAnotherTable(CodeRows table, List<Integer> above, int row) {
        // Rows that each hold someone's whole cycle may come in groups, with the same lines in each.
        boolean wholeCycles = weeks() > 1 && !table.labels(row).stream().allMatch(CycleReader::namesWeek);
        Optional<String> week = weekOf(table, row);
        if (!wholeCycles
                && week.isPresent()
                && week.equals(weekOf(table, above.get(0)))
                && !week.equals(weekOf(table, above.get(above.size() - 1)))) {
            return true;
        }
        Set<String> codes = above.stream()
                .flatMap(each -> table.codes(each).stream())
                .filter(cell -> !cell.isBlank())
                .map(Cell::plain)
                .collect(Collectors.toSet());
        Predicate<Integer> runsOn = each -> grid.filled(each).stream()
                        .filter(cell -> cell.column() > days.get(days.size() - 1) && codes.contains(cell.plain()))
                        .count()
                >= RUNS_ON;
        return runsOn.test(row) && above.stream().noneMatch(runsOn);
    }

    private static Optional<String> weekOf(CodeRows table, int row) {
        return table.labels(row).stream()
                .filter(CycleReader::namesWeek)
                .findFirst()
                .map(cell -> cell.plain().replaceAll("^\\D*0*", ""));
    }
}
