package org.roulement.importing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;

/**
 * Finds the legends that stand apart from a sheet's tables, whose rows would otherwise pass for people with a few days.
 */
final class Legends {
    private static final Pattern CODE = Pattern.compile("\\p{L}[\\p{L}\\d]{0,3}");
    private static final Pattern IN_ONE_CELL = Pattern.compile(CODE + " ?[=:] ?(.+)");
    private static final int MOST_CELLS = 4;

    private Legends() {}

    /** Two such rows or more, after an empty row or a heading of their own. */
    static List<Area> in(Grid sheet, Looks looks) {
        List<Area> legends = new ArrayList<>();
        for (int row = 1; row < sheet.height(); row++) {
            int end = row;
            while (end < sheet.height() && explains(cells(sheet, end), looks)) {
                end++;
            }
            if (end - row >= 2 && cells(sheet, row - 1).stream().allMatch(Column.ASIDE::heads)) {
                legends.add(new Area("", row, 0, end - 1, sheet.width() - 1));
            }
            row = end;
        }
        return legends;
    }

    private static List<Cell> cells(Grid sheet, int row) {
        return IntStream.range(0, sheet.width())
                .filter(column -> !sheet.text(row, column).isEmpty())
                .mapToObj(column -> sheet.cell(row, column))
                .filter(cell -> !sheet.isCopy(cell))
                .limit(MOST_CELLS + 1)
                .toList();
    }

    /** A code, then words for a shift or an absence, or times, or both. */
    private static boolean explains(List<Cell> cells, Looks looks) {
        if (cells.size() == 1) {
            Matcher found = IN_ONE_CELL.matcher(cells.get(0).text());
            return found.matches()
                    && (cells.get(0).text().contains("=") || looks.of(found.group(1)) == Looks.Look.CODE);
        }
        if (cells.isEmpty()
                || cells.size() > MOST_CELLS
                || !CODE.matcher(cells.get(0).text()).matches()
                || looks.isPerson(cells.get(0).text())) {
            return false;
        }
        String meaning = cells.get(1).text();
        return meaning.length() >= 4
                && Hours.of(meaning).filter(hours -> hours.words().isEmpty()).isEmpty()
                && (cells.size() > 2
                        || (looks.of(meaning) == Looks.Look.CODE && looks.of(cells.get(0)) != Looks.Look.NAME))
                && cells.stream()
                        .skip(2)
                        .allMatch(cell -> Hours.of(cell.text()).isPresent()
                                || Values.time(cell.text()).isPresent());
    }
}
