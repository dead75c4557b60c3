package org.roulement.importing.layout;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Cell;

/**
 * A table of days, whatever its layout, as who does what under which heading.
 *
 * @param headings the cells that head its days, and those that head its names and shifts
 * @param doubts the checks that it fails by itself
 * @param month the label of its rows, in a table that has a month on each
 * @param colours gives a blank cell the text that its colour stands for
 */
public record DayTable(
        DayLine line,
        Form form,
        List<Entry> entries,
        List<Cell> headings,
        List<Message> doubts,
        Optional<Cell> month,
        UnaryOperator<Cell> colours) {

    /** Where its people and its shifts are. */
    public enum Form {
        /** A row for each person, with a cell for each day. */
        GRID,
        /** The same, with several cells for a day. */
        WIDE_GRID,
        /** A row for each shift or post, with names in the cells. */
        POSTS,
        /** One of those two, and nothing tells which. */
        UNCLEAR,
        /** A name and a shift under each date. */
        LIST,
        /** The days of someone who is not named. */
        CALENDAR
    }

    /**
     * A name where it stands.
     *
     * @param cells all that make it up
     * @param ownRow whether it heads a row, where a blank is a day off
     */
    public record Who(String name, List<Cell> cells, String id, String staffNumber, boolean ownRow) {
        public Cell cell() {
            return cells.get(0);
        }
    }

    /**
     * Someone's day.
     *
     * @param column that of its heading
     * @param later how many days after that heading's date it is
     * @param what each thing that is said of it, with a start and an end as one; none if the table does not say
     * @param cells those that it comes from
     */
    public record Entry(int column, int later, Who who, List<Cell> what, List<Cell> cells) {
        public boolean isBlank() {
            return what.size() == 1 && what.get(0).isBlank();
        }
    }

    DayTable withDoubts(List<Message> more) {
        return new DayTable(
                line,
                form,
                entries,
                headings,
                Stream.concat(doubts.stream(), more.stream()).toList(),
                month,
                colours);
    }

    DayTable withoutEntries() {
        return new DayTable(
                line,
                Form.CALENDAR,
                List.of(),
                line.rows().stream()
                        .flatMap(row ->
                                line.grid().cells(row, List.copyOf(line.days().keySet())).stream())
                        .toList(),
                List.of(),
                month,
                colours);
    }

    public List<Who> people() {
        Set<Who> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return entries.stream().map(Entry::who).filter(seen::add).distinct().toList();
    }

    /** Every cell that it accounts for. */
    public Stream<Cell> cells() {
        return Stream.of(
                        headings.stream(),
                        people().stream().flatMap(who -> who.cells().stream()),
                        entries.stream().flatMap(entry -> entry.cells().stream()))
                .flatMap(cells -> cells);
    }
}
