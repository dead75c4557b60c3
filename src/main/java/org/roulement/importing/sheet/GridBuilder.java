package org.roulement.importing.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** Gathers a sheet as a file gives it, top to bottom. Blank cells take no room, however far their formats run. */
final class GridBuilder {
    /** How far past the last text a colour or a merged range still counts. */
    static final int MARGIN = 40;

    private final List<List<String>> rows = new ArrayList<>();
    private final Grid.Marks marks = new Grid.Marks(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashSet<>());
    private final List<Area> merged = new ArrayList<>();
    private int width;

    static void checkSize(long rows, long columns) {
        if (rows > Limits.SHEET_ROWS || rows * columns > Limits.SHEET_CELLS) {
            throw new BadInput(Message.of("import.tooManyCells", Limits.SHEET_ROWS, Limits.SHEET_CELLS));
        }
    }

    void text(int row, int column, String text) {
        String tidy = Values.tidy(text);
        if (tidy.isEmpty()) {
            return;
        }
        width = Math.max(width, column + 1);
        checkSize(Math.max(rows.size(), row + 1L), width);
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        List<String> texts = rows.get(row);
        while (texts.size() <= column) {
            texts.add("");
        }
        texts.set(column, tidy);
        if (text.indexOf('\n') >= 0) {
            marks.lines()
                    .put(
                            Grid.key(row, column),
                            text.lines()
                                    .map(Values::tidy)
                                    .filter(line -> !line.isEmpty())
                                    .toList());
        }
    }

    /** Whether a colour there could mean anything. */
    boolean isNearText(int row, int column) {
        return row < rows.size() + MARGIN && column < width + MARGIN;
    }

    void colour(int row, int column, String colour) {
        if (!colour.isEmpty() && !colour.equals("#ffffff") && isNearText(row, column)) {
            marks.colours().put(Grid.key(row, column), colour);
            checkSize(1, marks.colours().size());
        }
    }

    void comment(int row, int column, String text) {
        marks.comments().put(Grid.key(row, column), Values.tidy(text));
    }

    void merge(int top, int left, int bottom, int right) {
        merged.add(new Area("", top, left, bottom, right));
    }

    /** A merged cell fills its whole range. */
    Grid build(String name, boolean named) {
        Grid unmerged = new Grid(name, named, rows, marks, width, false);
        int lastRow = rows.size() + 7;
        int lastColumn = width + 31;
        long filled = 0;
        for (Area range : merged) {
            Cell first = unmerged.cell(range.top(), range.left());
            String text = String.join("\n", unmerged.lines(first));
            String colour = unmerged.colour(first);
            for (int row = range.top(); !(text + colour).isEmpty() && row <= Math.min(range.bottom(), lastRow); row++) {
                for (int column = range.left(); column <= Math.min(range.right(), lastColumn); column++) {
                    checkSize(1, ++filled);
                    text(row, column, text);
                    colour(row, column, colour);
                    if (row > range.top() || column > range.left()) {
                        marks.copies().add(Grid.key(row, column));
                    }
                }
            }
        }
        return new Grid(name, named, rows, marks, width, false);
    }
}
