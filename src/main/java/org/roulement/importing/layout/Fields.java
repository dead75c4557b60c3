package org.roulement.importing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Title;

/**
 * The lanes that say something of a whole column: a list's Name, Shift, Start and End, or the headings under each day
 * of a grid, such as "Start, End" or "Morning, Night".
 */
final class Fields {
    private static final List<Column> KNOWN = List.of(
            Column.NAME, Column.FIRST_NAME, Column.STAFF_NUMBER, Column.ID, Column.START, Column.END, Column.DUTY);
    private static final List<Column> OF_PEOPLE =
            List.of(Column.JOB, Column.GRADE, Column.PHONE, Column.FRACTION, Column.SKILLS, Column.STATUS);
    private static final int LIST_WIDTH = 40;

    private final Frame frame;
    private final Map<Column, List<Integer>> lanes = new EnumMap<>(Column.class);
    private final List<Integer> subheadings = new ArrayList<>();
    private boolean guessed;

    final Optional<TimeScale> scale;

    Fields(Frame frame) {
        this.frame = frame;
        scale = TimeScale.of(frame);
        if (scale.isPresent()) {
            subheadings.add(scale.get().row());
            return;
        }
        List<Integer> near = near();
        near.forEach(this::byHeading);
        List.of(Column.START, Column.END).forEach(column -> byWord(column, near));
        byPointing();
        if (lanes(Column.NAME).isEmpty()) {
            frame.rows.stream()
                    .takeWhile(row -> frame.isWide() && (isSubheading(row) || frame.isBlank(row)))
                    .limit(3)
                    .filter(this::isSubheading)
                    .forEach(subheadings::add);
            subheadings.forEach(row -> lanes.values().forEach(rows -> rows.remove(row)));
            if (frame.pointed(frame.pointing.names(), false).isEmpty()
                    && frame.headed(Column.NAME).isEmpty()) {
                guessNames(near);
            }
        }
        if (lanes(Column.NAME).isEmpty()
                && frame.rows.stream()
                        .filter(row -> !frame.isAside(row) && !isField(row))
                        .anyMatch(row -> frame.looks.share(frame.filled(row), Looks.Look.CODE, Looks.Look.SHORT) > 0.5
                                && !frame.labels(row).isEmpty()
                                && (lanes(Column.START).isEmpty()
                                        || frame.labels(row).size() > 1))) {
            lanes.clear();
        }
        // Beside a name, "Start" heads that person's row only.
        if (lanes(Column.NAME).isEmpty()
                && !frame.grid.isTurned()
                && near.stream()
                        .anyMatch(row -> frame.labels(row).size() > 1 && Column.START.heads(frame.heading(row)))) {
            lanes.clear();
        }
        if (!lanes(Column.NAME).isEmpty() && lanes(Column.DUTY).isEmpty()) {
            guessDuty(near);
        }
    }

    /** The rows on both sides of the dates, as far as an empty one. */
    private List<Integer> near() {
        int row = frame.line.row();
        Stream<Integer> before = IntStream.iterate(
                        row - 1, above -> above >= Math.max(0, row - LIST_WIDTH), above -> above - 1)
                .boxed()
                .takeWhile(above -> frame.grid.isTurned() && !frame.isBlank(above));
        return Stream.concat(
                        before,
                        frame.rows.stream()
                                .takeWhile(below -> !frame.isBlank(below))
                                .limit(LIST_WIDTH))
                .filter(each ->
                        !frame.line.rows().contains(each) && !frame.filled(each).isEmpty())
                .sorted()
                .toList();
    }

    private void byHeading(int row) {
        // An export may write "Employee - Last name".
        Cell whole = frame.heading(row).saying(frame.heading(row).text().replaceFirst("^.+ - ", ""));
        // In "Name 2" and "Start 2", the number only counts them.
        Cell heading = whole.saying(whole.text().replaceFirst(" ?\\d$", ""));
        if (!frame.grid.isTurned() && frame.labels(row).size() > 1) {
            return;
        }
        List<Cell> cells = frame.filled(row);
        KNOWN.stream()
                .filter(column -> column.heads(heading) || (column == Column.END && Column.TO.heads(heading)))
                .filter(column -> switch (column) {
                    case NAME, FIRST_NAME ->
                        frame.looks.share(cells, Looks.Look.CODE) < 0.5
                                && (heading.equals(whole) || frame.looks.share(cells, Looks.Look.NAME) > 0.5);
                    case START, END ->
                        cells.stream()
                                .anyMatch(cell -> Hours.time(cell.text()).isPresent()
                                        || Dates.read(cell.text(), true).isPresent());
                    case DUTY -> heading.equals(frame.heading(row));
                    default -> true;
                })
                .findFirst()
                .ifPresent(column -> add(column, row));
        List<Integer> names = lanes(Column.NAME);
        // Further along, a much shorter column of names belongs to a tally.
        if (names.size() > 1
                && names.contains(row)
                && !names.contains(row - 1)
                && 2 * cells.size() < frame.filled(names.get(0)).size()) {
            names.remove(Integer.valueOf(row));
        }
        // Nombre and Nome are first names beside a surname.
        if (names.size() == 2 && names.get(1) == row) {
            names.stream()
                    .filter(each -> Column.FIRST_NAME.heads(frame.heading(each)))
                    .findFirst()
                    .ifPresent(first -> {
                        names.remove(first);
                        add(Column.FIRST_NAME, first);
                    });
        }
    }

    /**
     * A column of times with a longer heading, such as "Planned start". What is planned comes before what was clocked.
     */
    private void byWord(Column column, List<Integer> near) {
        near.stream()
                .filter(row -> frame.grid.isTurned() && lanes(column).isEmpty() && !isField(row))
                .filter(row -> Arrays.stream(frame.heading(row).plain().split(" ", -1))
                        .anyMatch(word -> word.length() > 2
                                && column.heads(frame.heading(row).saying(word))))
                .filter(row -> 2
                                * frame.filled(row).stream()
                                        .filter(cell -> cell.text().contains(":")
                                                && Hours.time(cell.text()).isPresent())
                                        .count()
                        > frame.filled(row).size())
                .min(Comparator.comparing(
                        row -> !frame.heading(row).plain().matches(".*(plan|sched|prev|soll|theor).*")))
                .ifPresent(row -> add(column, row));
    }

    private void byPointing() {
        Map.of(Column.NAME, frame.pointing.names(), Column.DUTY, frame.pointing.shifts())
                .forEach((column, areas) -> {
                    List<Area> over = frame.pointed(areas, true);
                    List<Integer> rows = IntStream.range(0, frame.grid.height())
                            .filter(row -> Frame.covers(over, row)
                                    && !frame.line.rows().contains(row))
                            .boxed()
                            .toList();
                    boolean list = !frame.pointed(frame.pointing.names(), true).isEmpty();
                    if (!rows.isEmpty() && (list || !lanes(Column.NAME).isEmpty())) {
                        lanes.put(
                                column,
                                new ArrayList<>(Lists.without(
                                        rows,
                                        row -> lanes(Column.START).contains(row)
                                                || lanes(Column.END).contains(row))));
                        lanes.forEach((other, own) -> own.removeIf(
                                row -> other != column && lanes(column).contains(row)));
                    }
                });
    }

    private void add(Column column, int row) {
        lanes.computeIfAbsent(column, first -> new ArrayList<>()).add(row);
    }

    /** The same few words under every day. */
    private boolean isSubheading(int row) {
        List<Cell> cells = frame.filled(row);
        int days = frame.line.count();
        Map<String, Long> counts = cells.stream().collect(Collectors.groupingBy(Cell::text, Collectors.counting()));
        return counts.size() > 1
                && !frame.grid.isTurned()
                && counts.values().stream().allMatch(count -> count >= 0.6 * days)
                && frame.looks.share(cells, Looks.Look.FIGURE) == 0
                && (frame.labels(row).isEmpty()
                        || Column.NAME.heads(frame.heading(row))
                        || cells.stream()
                                .anyMatch(cell ->
                                        Column.START.heads(cell) && cell.text().length() > 1));
    }

    /** A list whose names have some other heading: they are what varies most beside the shifts. */
    private void guessNames(List<Integer> near) {
        List<Integer> free = Lists.without(
                near,
                row -> frame.isAside(row)
                        || isOfPeople(row)
                        || subheadings.contains(row)
                        || lanes(Column.START).contains(row)
                        || lanes(Column.END).contains(row));
        List<Integer> names = Lists.without(
                free,
                row -> frame.looks.share(frame.filled(row), Looks.Look.NAME) < 0.7
                        || Title.of(frame.heading(row).text()).date().isPresent()
                        || isRemarks(row));
        List<Integer> codes = Lists.without(
                free, row -> frame.looks.share(frame.filled(row), Looks.Look.CODE, Looks.Look.SHORT) < 0.7);
        boolean repeats = frame.grid.isTurned() && frame.line.days().size() > 1.3 * frame.line.count();
        boolean headed = !lanes(Column.START).isEmpty()
                || Lists.minus(lanes(Column.DUTY), names).size() > 0;
        boolean bare = free.stream().allMatch(row -> frame.looks.of(frame.heading(row)) != Looks.Look.NAME)
                && codes.size() == 1
                && names.size() == 1
                && frame.grid.isTurned();
        boolean pair = free.size() == 2
                && codes.size() == 1
                && names.size() == 1
                && frame.grid.isTurned()
                && frame.looks.of(frame.heading(names.get(0))) != Looks.Look.CODE
                && texts(names.get(0)).size() > 2;
        if (!(headed
                || bare
                || pair
                || (repeats
                        && codes.size() <= 2
                        && (!codes.isEmpty()
                                || free.stream().noneMatch(row -> frame.looks.of(frame.heading(row)) == Looks.Look.CODE)
                                || !lanes(Column.DUTY).isEmpty())
                        && free.size() > 1))) {
            lanes.getOrDefault(Column.DUTY, new ArrayList<>()).removeAll(names);
            return;
        }
        List<Integer> likely = names.isEmpty() && repeats
                ? Lists.without(
                        free,
                        row -> frame.looks.share(frame.filled(row), Looks.Look.CODE) > 0.5
                                || texts(row).stream()
                                        .anyMatch(text -> text.length() > 7
                                                && Dates.read(text, true).isPresent()))
                : names;
        likely.stream()
                .max(Comparator.comparingInt(row -> texts(row).size()))
                .filter(row -> repeats || lanes(Column.START).isEmpty() || !Column.TASK.heads(frame.heading(row)))
                .ifPresent(most -> {
                    guessed = !bare && !frame.filled(most).stream().allMatch(cell -> frame.looks.isPerson(cell.text()));
                    likely.stream()
                            .filter(row -> row.equals(most) || !Collections.disjoint(texts(row), texts(most)))
                            .forEach(row -> add(Column.NAME, row));
                    lanes.getOrDefault(Column.DUTY, new ArrayList<>()).removeAll(lanes(Column.NAME));
                });
    }

    private boolean isRemarks(int row) {
        return frame.heading(row).plain().matches("title|subject|titre|objet|description|summary|location|lieu");
    }

    private void guessDuty(List<Integer> near) {
        List<Integer> free = Lists.without(
                near,
                row -> isField(row)
                        || frame.isAside(row)
                        || isOfPeople(row)
                        || frame.pointed(frame.pointing.shifts(), false).size() > 0);
        free.stream()
                .filter(row -> frame.looks.share(frame.filled(row), Looks.Look.CODE) >= 0.5)
                .findFirst()
                .or(() -> free.stream()
                        .filter(row -> lanes(Column.START).isEmpty()
                                && (guessed || !Column.CODE.heads(frame.heading(row)))
                                && frame.looks.share(
                                                frame.filled(row), Looks.Look.SHORT, Looks.Look.CODE, Looks.Look.NAME)
                                        >= 0.7
                                && 2 * texts(row).size() <= frame.filled(row).size() + 1)
                        .findFirst()
                        .map(row -> {
                            guessed |= frame.looks.share(frame.filled(row), Looks.Look.NAME) > 0.5;
                            return row;
                        }))
                .ifPresent(row -> add(Column.DUTY, row));
    }

    private boolean isOfPeople(int row) {
        return OF_PEOPLE.stream().anyMatch(column -> column.heads(frame.heading(row)));
    }

    private Set<String> texts(int row) {
        return frame.filled(row).stream().map(Cell::text).collect(Collectors.toSet());
    }

    List<Integer> lanes(Column column) {
        return lanes.getOrDefault(column, List.of());
    }

    boolean isField(int row) {
        return subheadings.contains(row) || lanes.values().stream().anyMatch(rows -> rows.contains(row));
    }

    /** Whether a list's columns were told by what they hold, their headings being unknown. */
    boolean isGuessed() {
        return guessed;
    }

    boolean saysWhat() {
        return Stream.of(Column.DUTY, Column.START)
                .anyMatch(column -> !lanes(column).isEmpty());
    }

    String text(Column field, int column) {
        return lanes(field).isEmpty() ? "" : frame.grid.text(lanes(field).get(0), column);
    }

    /** The headings between a day's and its cells, with those that are written once over several columns. */
    List<Cell> subheadings(int column) {
        return subheadings.stream()
                .map(row -> frame.cell(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    boolean hasSubheadings() {
        return !subheadings.isEmpty();
    }

    Stream<Cell> headings() {
        return Stream.concat(
                lanes.values().stream().flatMap(List::stream).map(frame::heading),
                subheadings.stream().flatMap(row -> frame.filled(row).stream()));
    }
}
