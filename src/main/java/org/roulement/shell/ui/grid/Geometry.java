package org.roulement.shell.ui.grid;

/** Where everything is in a grid of a given size, scrolled so far. The four borders stay put while the cells scroll. */
public final class Geometry {
    private static final double LABELS = 14;
    public static final double SCROLL_BAR = 10;

    /** What a code of three letters needs. */
    private static final double NARROWEST_CELL = 23;

    /** Rows, dates and totals are drawn closer if that is what it takes to show so many people. */
    private static final int ROWS_WANTED = 24;

    private static final double SHORTEST_ROW = 17;
    private static final double EASY_ROW = 22;
    private static final double CLOSE_DATES = 27;
    private static final double EASY_DATES = 36;
    private static final double CLOSE_TOTAL = 14;
    private static final double EASY_TOTAL = 21;
    private static final double TALLEST_ROW = 32;

    final double dates;

    /** The dates, and their labels if any day has one. */
    final double header;

    final double cellWidth;
    final double rowHeight;
    final double totalHeight;
    /** The edges of the area in which cells show. */
    final double left;

    final double right;
    final double bottom;
    final double countersWidth;
    /** Tags lie in the last counter. */
    final double tagsLeft;

    final double tagWidth;
    final int totals;
    final double maxScrollX;
    final double maxScrollY;
    final double scrollX;
    final double scrollY;

    private final int rows;
    private final int columns;

    Geometry(Sheet sheet, double width, double height, double wantedScrollX, double wantedScrollY) {
        rows = sheet.rows().size();
        columns = sheet.columns().size();
        double labels =
                sheet.columns().stream().allMatch(column -> column.remark().isEmpty()) ? 0 : LABELS;
        boolean close = EASY_DATES
                        + labels
                        + Math.min(rows, ROWS_WANTED) * EASY_ROW
                        + sheet.totals().size() * EASY_TOTAL
                        + SCROLL_BAR
                > height;
        dates = close ? CLOSE_DATES : EASY_DATES;
        totalHeight = close ? CLOSE_TOTAL : EASY_TOTAL;
        header = dates + labels;
        left = sheet.headWidth();
        countersWidth =
                sheet.counters().stream().mapToDouble(Sheet.Counter::width).sum();
        // However many needs there are, they leave most of the height to the cells.
        totals = Math.min(sheet.totals().size(), (int) (0.4 * height / totalHeight));
        double roomX = Math.max(NARROWEST_CELL, width - SCROLL_BAR - left - countersWidth);
        double bar = columns * NARROWEST_CELL > roomX ? SCROLL_BAR : 1;
        double roomY = Math.max(SHORTEST_ROW, height - bar - header - totals * totalHeight);
        cellWidth = clamp(Math.floor(roomX / Math.max(1, columns)), NARROWEST_CELL, sheet.widestCell());
        double shortest = clamp(Math.floor(roomY / ROWS_WANTED), SHORTEST_ROW, EASY_ROW);
        rowHeight = clamp(Math.floor(roomY / Math.max(1, rows)), shortest, TALLEST_ROW);
        right = left + Math.min(roomX, columns * cellWidth);
        double tagsWidth = sheet.counters().isEmpty()
                ? 1
                : sheet.counters().get(sheet.counters().size() - 1).width();
        tagsLeft = right + countersWidth - tagsWidth;
        tagWidth = tagsWidth
                / Math.max(
                        1,
                        sheet.rows().stream()
                                .limit(sheet.hasTags() ? rows : 0)
                                .mapToInt(row -> row.tags().size())
                                .max()
                                .orElse(1));
        bottom = header + Math.min(roomY, rows * rowHeight);
        maxScrollX = Math.max(0, columns * cellWidth - roomX);
        maxScrollY = Math.max(0, rows * rowHeight - roomY);
        scrollX = Math.floor(clamp(wantedScrollX, 0, maxScrollX));
        scrollY = Math.floor(clamp(wantedScrollY, 0, maxScrollY));
    }

    double x(int column) {
        return left + column * cellWidth - scrollX;
    }

    double y(int row) {
        return header + row * rowHeight - scrollY;
    }

    double outerRight() {
        return right + countersWidth;
    }

    double outerBottom() {
        return bottom + totals * totalHeight;
    }

    /** The cell nearest to a point, wherever that is. */
    At nearest(double x, double y) {
        return new At((int) clamp(Math.floor((y - header + scrollY) / rowHeight), 0, rows - 1), (int)
                clamp(Math.floor((x - left + scrollX) / cellWidth), 0, columns - 1));
    }

    boolean isOverColumns(double x) {
        return x >= left && x < right;
    }

    boolean isOverRows(double y) {
        return y >= header && y < bottom;
    }

    At firstVisible() {
        return nearest(left, header);
    }

    At lastVisible() {
        return nearest(right - 1, bottom - 1);
    }

    /** The least scroll that brings a column into view. */
    double scrollXToShow(int column) {
        return clamp(scrollX, (column + 1) * cellWidth - (right - left), column * cellWidth);
    }

    double scrollYToShow(int row) {
        return clamp(scrollY, (row + 1) * rowHeight - (bottom - header), row * rowHeight);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
