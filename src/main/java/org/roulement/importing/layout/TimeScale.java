package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** The hours that run under a day's heading, where ticks or colours draw each person's times. */
record TimeScale(int row, Map<Integer, Interval> byColumn) {
    static final int LEAST_HOURS = 6;

    private static final Pattern START = Pattern.compile("\\d\\d?( ?[:hH.] ?([0-5][05](?![hH]))?)?( ?[aApP][mM])?");

    static Optional<TimeScale> of(Frame frame) {
        return frame.rows.stream()
                .limit(frame.isWide() ? 2 : 0)
                .flatMap(row -> on(frame, row).stream())
                .findFirst();
    }

    private static Optional<TimeScale> on(Frame frame, int row) {
        Map<Integer, List<Integer>> days =
                frame.columns.keySet().stream().collect(Collectors.groupingBy(frame.columns::get));
        Map<Integer, Interval> slots = new HashMap<>();
        for (List<Integer> columns : days.values()) {
            NavigableMap<Integer, Integer> starts = new TreeMap<>();
            for (int column : columns) {
                Cell cell = frame.grid.cell(row, column);
                Matcher found = START.matcher(cell.text());
                if (found.lookingAt() && !frame.grid.isCopy(cell)) {
                    Values.time(found.group().replace('.', ':'))
                            .or(() -> Values.time(found.group() + "h"))
                            .ifPresent(time -> starts.put(column, time.toSecondOfDay() / 60));
                }
            }
            if (starts.size() < LEAST_HOURS || !spread(starts, columns, slots)) {
                return Optional.empty();
            }
        }
        return Optional.of(new TimeScale(row, slots));
    }

    /** An hour may be written once above its halves. False unless the hours go up evenly. */
    private static boolean spread(
            NavigableMap<Integer, Integer> starts, List<Integer> columns, Map<Integer, Interval> slots) {
        Map.Entry<Integer, Integer> first = starts.firstEntry();
        Map.Entry<Integer, Integer> second = requireNonNull(starts.higherEntry(first.getKey()));
        int step = (second.getValue() - first.getValue()) / (second.getKey() - first.getKey());
        IntUnaryOperator start = column -> first.getValue() + step * (column - first.getKey());
        columns.stream()
                .filter(column -> column >= first.getKey())
                .forEach(column ->
                        slots.put(column, new Interval(start.applyAsInt(column), start.applyAsInt(column + 1))));
        // Many sheets write 1 for 13:00.
        return step > 0
                && step <= 120
                && starts.entrySet().stream()
                        .allMatch(each -> (start.applyAsInt(each.getKey()) - each.getValue()) % (12 * 60) == 0);
    }

    /** Whether a row counts those present. */
    static boolean isCounts(List<Cell> filled) {
        return filled.stream().anyMatch(cell -> cell.text().matches("[02-9]|\\d\\d"))
                && filled.stream().allMatch(Values::isAmount);
    }

    /** Leave, rest, times or a lone word stand for the day. Any other mark draws the times. */
    List<DayTable.Entry> days(Frame frame, int lane, DayTable.Who who) {
        return frame.columns.keySet().stream()
                .collect(Collectors.groupingBy(frame.columns::get, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(day -> {
                    List<Integer> marked = Lists.without(
                            day.getValue(),
                            column -> frame.cell(lane, column).text().matches("|0|-"));
                    List<Cell> cells = marked.stream()
                            .map(column -> frame.cell(lane, column))
                            .toList();
                    Cell first = cells.isEmpty() ? frame.grid.cell(lane, day.getKey()) : cells.get(0);
                    Cell what = cells.stream()
                            .filter(cell -> frame.looks.isAbsence(cell.text())
                                    || Vocabulary.saysRest(cell.text())
                                    || Hours.of(cell.text()).isPresent()
                                    || (cells.size() == 1 && cell.text().matches("[^#].+")))
                            .findFirst()
                            .orElse(first.saying(times(marked)));
                    return new DayTable.Entry(day.getKey(), 0, who, List.of(what), cells);
                })
                .toList();
    }

    /** As {@link Hours} reads them. */
    private String times(List<Integer> marked) {
        List<Interval> parts = new ArrayList<>();
        marked.stream()
                .flatMap(column -> Stream.ofNullable(byColumn.get(column)))
                .forEach(slot -> {
                    boolean joins =
                            !parts.isEmpty() && parts.get(parts.size() - 1).end() == slot.start();
                    parts.add(
                            joins ? new Interval(parts.remove(parts.size() - 1).start(), slot.end()) : slot);
                });
        return new Hours("", parts.stream().map(Interval::clock).toList(), true).typed();
    }
}
