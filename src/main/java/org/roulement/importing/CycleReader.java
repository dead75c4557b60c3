package org.roulement.importing;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.work.Cycle;

/**
 * A cycle under weekday headings: a week on each row, or a whole cycle on each person's row.
 *
 * @param header -1 for seven bare columns, which start on Monday
 * @param days the columns of the days
 */
record CycleReader(Grid grid, int header, List<Integer> days, DayOfWeek first) implements Table {
    private static final Pattern WEEK = Pattern.compile("(s|sem|semaine|w|wk|week|l|ligne|line)? ?(n )?\\d{1,3}");

    /** So many codes past the last weekday are more days; fewer may be a legend beside the table. */
    private static final int RUNS_ON = 3;

    static Optional<CycleReader> find(Grid sheet) {
        return Stream.of(sheet, sheet.turned())
                .flatMap(grid -> IntStream.range(0, grid.height())
                        .boxed()
                        .flatMap(row -> onRow(grid, row).stream())
                        .limit(1))
                .findFirst();
    }

    /** For cells that are known to be a cycle. */
    static Optional<CycleReader> bare(Grid grid) {
        return grid.width() == 7
                ? Optional.of(
                        new CycleReader(grid, -1, IntStream.range(0, 7).boxed().toList(), DayOfWeek.MONDAY))
                : Optional.empty();
    }

    private static Optional<CycleReader> onRow(Grid grid, int row) {
        List<Integer> days = new ArrayList<>();
        DayOfWeek first = null;
        int column = 0;
        while (column + 7 <= grid.width()) {
            List<Integer> seven = IntStream.range(column, column + 7).boxed().toList();
            DayOfWeek starts = grid.cell(row, column).isBlank()
                    ? null
                    : Almanac.week(grid.cells(row, seven)).orElse(null);
            boolean week = starts != null && (first == null || first == starts);
            if (week) {
                first = starts;
                days.addAll(seven);
            }
            column += week ? 7 : 1;
        }
        return first == null ? Optional.empty() : Optional.of(new CycleReader(grid, row, days, first));
    }

    private static boolean namesWeek(Cell cell) {
        return WEEK.matcher(cell.plain()).matches();
    }

    @Override
    public void read(Reading reading) {
        CodeRows table = new CodeRows(reading, grid, header, days);
        List<Integer> rows = rows(reading, table);
        if (rows.isEmpty()) {
            throw grid.cell(header + 1, days.get(0)).refusal("import.noCodes");
        }
        table.codes(header).forEach(reading.dialogue::take);
        List<Integer> names = table.nameColumns(rows, CycleReader::namesWeek);
        boolean numbered =
                rows.stream().allMatch(row -> table.labels(row).stream().anyMatch(CycleReader::namesWeek));
        boolean own = days.size() > 7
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
        List<List<Code>> codes = rows.stream()
                .map(row -> table.codes(row).stream()
                        .map(cell -> reading.codes
                                .of(cell, Codes.Wanted.DAY_OF_CYCLE)
                                .orElse(Code.REST))
                        .toList())
                .toList();
        own |= days.size() > 7
                && codes.stream().allMatch(row -> turnOf(codes.get(0), row).isPresent());
        List<Code> whole = codes.stream().flatMap(List::stream).toList();
        Map<List<Code>, Map<PersonId, Integer>> cycles = new LinkedHashMap<>();
        List<List<People.Row>> named = rows.stream()
                .map(row -> named(reading, table, row, grid.cells(row, names)))
                .toList();
        reading.people.newTable(named.stream().flatMap(List::stream).toList());
        for (int index = 0; index < rows.size(); index++) {
            List<Code> row = codes.get(index);
            List<Code> cycle = own
                    ? cycles.keySet().stream()
                            .filter(each -> turnOf(each, row).isPresent())
                            .findFirst()
                            .orElse(row)
                    : whole;
            int line = 1 + (own ? turnOf(cycle, row).orElseThrow() : index * days.size() / 7);
            Map<PersonId, Integer> lines = cycles.computeIfAbsent(cycle, key -> new LinkedHashMap<>());
            table.labels(rows.get(index)).stream()
                    .filter(CycleReader::namesWeek)
                    .forEach(reading.dialogue::take);
            List<Cell> cells = grid.cells(rows.get(index), names);
            named.get(index)
                    .forEach(who -> reading.people.ofRow(who).ifPresent(person -> {
                        cells.forEach(reading.dialogue::take);
                        lines.put(person, line);
                    }));
        }
        cycles.forEach((cycle, lines) -> add(reading, cycle, lines));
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
        boolean wholeCycles = days.size() > 7 && !table.labels(row).stream().allMatch(CycleReader::namesWeek);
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

    /** By how many weeks a row is further on in a cycle. */
    private static OptionalInt turnOf(List<Code> cycle, List<Code> row) {
        return IntStream.range(0, cycle.size() / 7)
                .filter(weeks -> IntStream.range(0, row.size())
                        .allMatch(day -> row.get(day).equals(cycle.get((day + 7 * weeks) % cycle.size()))))
                .findFirst();
    }

    private void add(Reading reading, List<Code> codes, Map<PersonId, Integer> lines) {
        List<Code> fromMonday = new ArrayList<>(codes);
        Collections.rotate(fromMonday, -((8 - first.getValue()) % 7));
        String name = grid.name().matches("(?i)(feuil(le)?|sheet) ?\\d*|\\s*")
                ? reading.words.say("cycles.defaultName", reading.unit.cycles().size() + 1)
                : grid.name();
        Cycle cycle = Cycle.of(CycleEdits.freeName(reading.unit, name), fromMonday);
        long moved = reading.unit.people().stream()
                .filter(person -> person.cycle() != null && lines.containsKey(person.id()))
                .count();
        reading.change(
                grid.cell(header + 1, days.get(0)),
                unit -> CycleEdits.seat(CycleEdits.add(unit, cycle, List.of()), cycle, lines));
        reading.dialogue.note("import.cycle", cycle.name(), cycle.weeks(), lines.size());
        if (!lines.isEmpty()) {
            reading.dialogue.note("import.linesOn", reading.unit.start());
        }
        if (moved > 0) {
            reading.dialogue.note("import.moved", moved);
        }
    }
}
