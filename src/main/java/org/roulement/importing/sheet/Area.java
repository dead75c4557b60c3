package org.roulement.importing.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rectangle of cells, its edges included.
 *
 * @param sheet empty for any sheet
 */
public record Area(String sheet, int top, int left, int bottom, int right) {
    /** The end of a whole row or column. */
    public static final int FAR = Integer.MAX_VALUE;

    private static final Pattern RANGE =
            Pattern.compile("(?:'?(.+?)'?!)?([A-Za-z]{0,3})([1-9]\\d{0,6})?(?::([A-Za-z]{0,3})([1-9]\\d{0,6})?)?");

    /** "B2:AF2", "B7", "A:A", "2:2" or "June!A3:A20". */
    public static Optional<Area> of(String text) {
        Matcher found = RANGE.matcher(text.strip().replace("$", ""));
        if (!found.matches()) {
            return Optional.empty();
        }
        int end = found.group(4) == null ? 2 : 4;
        boolean rows = found.group(3) != null;
        boolean columns = !found.group(2).isEmpty();
        if (!(rows || columns)
                || rows != (found.group(end + 1) != null)
                || columns == found.group(end).isEmpty()) {
            return Optional.empty();
        }
        int top = rows ? Integer.parseInt(found.group(3)) - 1 : 0;
        int bottom = rows ? Integer.parseInt(found.group(end + 1)) - 1 : FAR;
        int left = columns ? column(found.group(2)) : 0;
        int right = columns ? column(found.group(end)) : FAR;
        return Optional.of(new Area(
                requireNonNullElse(found.group(1), ""),
                Math.min(top, bottom),
                Math.min(left, right),
                Math.max(top, bottom),
                Math.max(left, right)));
    }

    static int column(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }

    public boolean isOn(Grid grid) {
        return sheet.isEmpty() || sheet.equalsIgnoreCase(grid.name());
    }

    public boolean contains(Cell cell) {
        return cell.row() >= top && cell.row() <= bottom && cell.column() >= left && cell.column() <= right;
    }

    /** In the rows and columns of a grid, which may be turned, and no larger than it. */
    public Area in(Grid grid) {
        Area seen = grid.isTurned()
                ? new Area(sheet, /* top= */ left, /* left= */ top, /* bottom= */ right, /* right= */ bottom)
                : this;
        return new Area(
                sheet,
                seen.top,
                seen.left,
                Math.min(seen.bottom, grid.height() - 1),
                Math.min(seen.right, grid.width() - 1));
    }

    public Area onSheet(String name) {
        return new Area(name, top, left, bottom, right);
    }

    @Override
    public String toString() {
        return (sheet.isEmpty() ? "" : sheet + "!") + corner(top, left) + ":" + corner(bottom, right);
    }

    private String corner(int row, int column) {
        return (right == FAR ? "" : Cell.letters(column)) + (bottom == FAR ? "" : String.valueOf(row + 1));
    }
}
