package org.roulement.tasks;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;

/**
 * The acts that each participant of a protocol goes through, and how they are grouped into tasks.
 *
 * @param apart the minutes from one participant to the next
 */
public record ActGrid(int participants, int apart, List<Row> rows) {
    public static final ActGrid NONE = new ActGrid(1, 0, List.of());
    public static final int MOST_PARTICIPANTS = 200;

    /** The group of a cell that nobody has grouped by hand. */
    private static final int USUAL = 0;

    public ActGrid {
        rows = List.copyOf(rows);
    }

    /**
     * One act, at the time that the first participant has it.
     *
     * @param groups by participant: cells of the same number, in any rows, make one task. Those past its end have 0
     */
    public record Row(int day, LocalTime start, String act, List<Integer> groups) {
        public Row {
            int size = groups.size();
            while (size > 0 && groups.get(size - 1) == USUAL) {
                size--;
            }
            groups = List.copyOf(groups.subList(0, size));
        }

        private int group(int participant) {
            return participant < groups.size() ? groups.get(participant) : USUAL;
        }
    }

    /** One act for one participant. Both count from 0. */
    public record Cell(int row, int participant) {}

    /** In minutes from the midnight of the protocol's first day. */
    public int start(Cell cell) {
        Row row = rows.get(cell.row());
        return (row.day() - 1) * TimeSlot.DAY + row.start().toSecondOfDay() / 60 + cell.participant() * apart;
    }

    private Interval time(Cell cell, Function<String, Act> acts) {
        return new Interval(
                start(cell),
                start(cell) + acts.apply(rows.get(cell.row()).act()).minutes());
    }

    /**
     * The cells of each task, earliest first. Unless they were grouped by hand, one person takes a row's participants
     * in turn; where the act outlasts the time between two, several people take them by turns.
     */
    public List<List<Cell>> groups(Function<String, Act> acts) {
        Map<List<Integer>, List<Cell>> groups = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            int people = apart == 0 ? participants : (acts.apply(row.act()).minutes() + apart - 1) / apart;
            for (int participant = 0; participant < participants; participant++) {
                int group = row.group(participant);
                groups.computeIfAbsent(
                                group == USUAL ? List.of(index, participant % people) : List.of(group),
                                first -> new ArrayList<>())
                        .add(new Cell(index, participant));
            }
        }
        return groups.values().stream()
                .map(cells -> cells.stream()
                        .sorted(Comparator.comparingInt(this::start))
                        .toList())
                .sorted(Comparator.comparingInt(cells -> start(cells.get(0))))
                .toList();
    }

    /** A step for each group. Throws {@link BadInput} for one that a single person cannot do. */
    public List<Protocol.Step> steps(Function<String, Act> acts) {
        return groups(acts).stream().map(cells -> step(cells, acts)).toList();
    }

    private Protocol.Step step(List<Cell> cells, Function<String, Act> acts) {
        List<Task.Kind> kinds = cells.stream()
                .map(cell -> acts.apply(rows.get(cell.row()).act()).kind())
                .distinct()
                .toList();
        String name = kinds.stream().map(Task.Kind::name).collect(joining(" + "))
                + (participants == 1 ? "" : " " + numbers(cells));
        for (int i = 1; i < cells.size(); i++) {
            if (start(cells.get(i)) < time(cells.get(i - 1), acts).end()) {
                throw new BadInput(
                        Message.of("acts.overlap", name, LocalTime.MIDNIGHT.plusMinutes(start(cells.get(i)))));
            }
        }
        Interval time = new Interval(
                start(cells.get(0)), time(cells.get(cells.size() - 1), acts).end());
        if (time.length() > TimeSlot.DAY) {
            throw new BadInput(Message.of("acts.overADay", name));
        }
        return new Protocol.Step(
                time.start() / TimeSlot.DAY + 1,
                new Task.Kind(
                        name,
                        kinds.stream().flatMap(kind -> kind.skills().stream()).toList(),
                        kinds.stream().map(Task.Kind::trade).distinct().count() == 1
                                ? kinds.get(0).trade()
                                : null),
                time.clock());
    }

    /** Such as "1–4" or "1, 3, 5". */
    private static String numbers(List<Cell> cells) {
        int[] all = cells.stream()
                .mapToInt(cell -> cell.participant() + 1)
                .distinct()
                .sorted()
                .toArray();
        return all.length > 1 && all[all.length - 1] - all[0] == all.length - 1
                ? all[0] + "–" + all[all.length - 1]
                : Arrays.stream(all).mapToObj(String::valueOf).collect(joining(", "));
    }

    /** With these cells as one task. */
    public ActGrid grouping(Collection<Cell> cells) {
        return numbering(
                cells, 1 + rows.stream().flatMap(row -> row.groups().stream()).reduce(USUAL, Math::max));
    }

    /** With these cells back in the usual groups of their rows. */
    public ActGrid ungrouping(Collection<Cell> cells) {
        return numbering(cells, USUAL);
    }

    private ActGrid numbering(Collection<Cell> cells, int number) {
        return withRows(IntStream.range(0, rows.size())
                .mapToObj(index -> {
                    Row row = rows.get(index);
                    return new Row(
                            row.day(),
                            row.start(),
                            row.act(),
                            IntStream.range(0, participants)
                                    .mapToObj(each -> cells.contains(new Cell(index, each)) ? number : row.group(each))
                                    .toList());
                })
                .toList());
    }

    public ActGrid withRows(List<Row> value) {
        return new ActGrid(participants, apart, value);
    }
}
