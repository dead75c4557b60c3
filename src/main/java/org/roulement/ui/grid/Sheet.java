package org.roulement.ui.grid;

import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.print.Colour;
import org.roulement.rules.Severity;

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

    /** A day's heading, on one or two lines. */
    public record Column(String above, String label, Shade shade, boolean opensWeek) {}

    /** The heading of a column on the right. Figures are aligned right, and words left. */
    public record Counter(String label, String tip, double width, boolean figures) {}

    /**
     * A week of a cycle, or a person.
     *
     * @param tags names that fill the last counter, each of which can be dragged
     */
    public record Row(String head, boolean opensGroup, List<Cell> cells, List<String> counters, List<String> tags) {}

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
            @Nullable Severity alert) {
        static Cell plain(String symbol, @Nullable Colour colour) {
            return new Cell(symbol, colour, false, false, false, null);
        }

        Cell withPin(boolean value) {
            return new Cell(symbol, colour, changed, ghost, value, alert);
        }
    }

    /** The cover of one need, day by day. */
    public record Total(String head, List<Figure> figures) {}

    /** One day's cover. */
    public record Figure(String text, String tip, @Nullable Severity alert) {
        public static final Figure NONE = new Figure("", "", null);
    }

    boolean isEmpty() {
        return rows.isEmpty() || columns.isEmpty();
    }

    Cell cell(At at) {
        return rows.get(at.row()).cells().get(at.column());
    }
}
