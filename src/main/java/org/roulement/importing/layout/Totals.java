package org.roulement.importing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/**
 * Sets a grid's own counts against what was read of it. Counts that agree nowhere count something else, such as needs.
 */
final class Totals {
    private static final int LEAST = 3;
    private static final int BESIDE = 12;

    private Totals() {}

    static List<Message> check(Frame frame, List<DayTable.Entry> entries) {
        Set<String> codes = entries.stream()
                .flatMap(entry -> entry.what().stream())
                .map(Cell::text)
                .collect(Collectors.toSet());
        Map<Integer, List<DayTable.Entry>> byDay = entries.stream()
                .collect(Collectors.groupingBy(DayTable.Entry::column, TreeMap::new, Collectors.toList()));
        Map<Integer, List<DayTable.Entry>> byRow = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> frame.grid.isTurned()
                                ? entry.who().cell().column()
                                : entry.who().cell().row(),
                        TreeMap::new,
                        Collectors.toList()));
        Stream<Optional<Message>> under = frame.rows.stream()
                .filter(row -> !byRow.containsKey(row))
                .map(row -> mismatch(frame.heading(row), codes, byDay, day -> frame.grid.cell(row, day)));
        Stream<Optional<Message>> beside = IntStream.rangeClosed(
                        frame.columns.lastKey() + 1, frame.columns.lastKey() + BESIDE)
                .mapToObj(
                        column -> mismatch(frame.line.cell(column), codes, byRow, row -> frame.grid.cell(row, column)));
        return Stream.concat(under, beside).flatMap(Optional::stream).limit(1).toList();
    }

    private static Optional<Message> mismatch(
            Cell label, Set<String> codes, Map<Integer, List<DayTable.Entry>> groups, IntFunction<Cell> totals) {
        boolean total = Values.saysTotal(label) && !label.plain().startsWith("besoin");
        String code = total ? label.text().replaceFirst("^\\S+ ?", "") : label.text();
        if (label.isBlank() || !(codes.contains(code) || (total && code.isEmpty()))) {
            return Optional.empty();
        }
        List<Message> wrong = new ArrayList<>();
        List<String> right = new ArrayList<>();
        groups.forEach((index, own) -> {
            Cell cell = totals.apply(index);
            long count = own.stream()
                    .filter(entry -> entry.what().stream()
                            .map(Cell::text)
                            .anyMatch(text -> code.isEmpty() ? !Vocabulary.saysRest(text) : text.equals(code)))
                    .count();
            // A count of those present may leave out codes that are only known to be absences later.
            if (cell.text().equals(String.valueOf(count))) {
                right.add(cell.text());
            } else if (cell.text().matches("\\d{1,3}") && (!code.isEmpty() || Integer.parseInt(cell.text()) > count)) {
                wrong.add(Message.of("doubt.total", cell.address(), cell.text(), count));
            }
        });
        boolean counts = (total && !code.isEmpty() && !right.isEmpty())
                || (right.size() >= wrong.size() && Set.copyOf(right).size() > 1);
        return counts && right.size() + wrong.size() >= LEAST ? wrong.stream().findFirst() : Optional.empty();
    }
}
