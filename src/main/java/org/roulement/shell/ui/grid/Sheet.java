package org.roulement.shell.ui.grid;

import java.time.DayOfWeek;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.Severity;
import org.roulement.io.pages.Colour;

/**
 * All that a grid shows: a "T" of row heads on the left, days across, counters on the right and totals below.
 *
 * @param widestCell how wide a day may grow when there is room, in pixels
 */
public record Sheet(
        String corner,
        double headWidth,
        double widestCell,
        List<Column> columns,
        List<Counter> counters,
        List<Row> rows,
        List<Total> totals) {
    public static final Sheet EMPTY = new Sheet("", 0, 1, List.of(), List.of(), List.of(), List.of());

    /** How a day's column is tinted. */
    public enum Shade {
        NONE,
        WEEKEND,
        HOLIDAY;

        public static Shade of(DayOfWeek day) {
            return day.compareTo(DayOfWeek.SATURDAY) >= 0 ? WEEKEND : NONE;
        }
    }

    /**
     * A day's heading, on one or two lines.
     *
     * @param remark written under it, and on to the right as far as there is room
     */
    public record Column(String above, String label, Shade shade, boolean opensWeek, String remark) {
        public Column(String above, String label, Shade shade, boolean opensWeek) {
            this(above, label, shade, opensWeek, "");
        }
    }

    /**
     * The small marks that only a planning's cells have. The shades are for sheets whose columns are not one weekday.
     */
    public enum Sign {
        NOTE,
        REAL_TIME,
        CALLED,
        SINCE_PUBLISHED,
        WEEKEND,
        HOLIDAY,
        UNPLANNED,
        CLOSED
    }

    /** A second code in a cell, on its colour. */
    public record Patch(String symbol, @Nullable Colour colour) {}

    /**
     * What a cell shows besides its first code.
     *
     * @param half the second half of the day
     * @param hours an absence in hours
     */
    public record Extras(
            @Nullable Patch half,
            @Nullable Patch hours,
            @Nullable Patch onCall) {
        public static final Extras NONE = new Extras(null, null, null);
    }

    /** The heading of a column on the right. Figures are aligned right, and words left. */
    public record Counter(String label, String tip, double width, boolean figures) {}

    /**
     * A week of a cycle, or a person.
     *
     * @param tags names that fill the last counter, each of which can be dragged
     * @param flagged the counters that are outside their thresholds
     * @param group written down the edge of the rows that share it; empty for none
     */
    public record Row(
            String head,
            boolean opensGroup,
            List<Cell> cells,
            List<String> counters,
            List<String> tags,
            Set<Integer> flagged,
            String group) {
        public Row(String head, boolean opensGroup, List<Cell> cells, List<String> counters, List<String> tags) {
            this(head, opensGroup, cells, counters, tags, Set.of(), "");
        }
    }

    /**
     * One day.
     *
     * @param changed whether it departs from the cycle
     * @param ghost whether its code is only proposed
     * @param alert the gravest finding that takes it in
     */
    public record Cell(
            String symbol,
            @Nullable Colour colour,
            boolean changed,
            boolean ghost,
            boolean pinned,
            @Nullable Severity alert,
            Set<Sign> signs,
            Extras extras) {
        public static final Cell BLANK = plain("", null);

        public Cell(
                String symbol,
                @Nullable Colour colour,
                boolean changed,
                boolean ghost,
                boolean pinned,
                @Nullable Severity alert,
                Set<Sign> signs) {
            this(symbol, colour, changed, ghost, pinned, alert, signs, Extras.NONE);
        }

        public Cell(
                String symbol,
                @Nullable Colour colour,
                boolean changed,
                boolean ghost,
                boolean pinned,
                @Nullable Severity alert) {
            this(symbol, colour, changed, ghost, pinned, alert, Set.of());
        }

        static Cell plain(String symbol, @Nullable Colour colour) {
            return new Cell(symbol, colour, false, false, false, null);
        }

        /** The same codes, with these marks. */
        public Cell marked(
                boolean isChanged, boolean isGhost, boolean isPinned, @Nullable Severity gravest, Set<Sign> others) {
            return new Cell(symbol, colour, isChanged, isGhost, isPinned, gravest, others, extras);
        }
    }

    /** The cover of one need, day by day. */
    public record Total(String head, List<Figure> figures) {}

    /** One day's cover. */
    public record Figure(String text, String tip, @Nullable Severity alert) {
        public static final Figure NONE = new Figure("", "", null);
    }

    /** A list whose items are made when first drawn, so that a year of a large team costs only what shows. */
    public static <T> List<T> lazily(int size, IntFunction<T> make) {
        Map<Integer, T> made = new HashMap<>();
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return made.computeIfAbsent(Objects.checkIndex(index, size), make::apply);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    boolean hasTags() {
        return counters.stream().anyMatch(counter -> !counter.figures());
    }

    public boolean isEmpty() {
        return rows.isEmpty() || columns.isEmpty();
    }

    Cell cell(At at) {
        return rows.get(at.row()).cells().get(at.column());
    }
}
