package org.roulement.shell.ui.grid;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The selected cells, as in a spreadsheet: a rectangle from an anchor to the focused cell, and any kept with Ctrl. */
final class Selection {
    private final Set<At> kept = new LinkedHashSet<>();
    private At anchor = new At(0, 0);
    private At focus = anchor;
    private int rows = 1;
    private int columns = 1;

    /** Drops whatever a smaller sheet no longer has. */
    void fit(int rowCount, int columnCount) {
        rows = Math.max(1, rowCount);
        columns = Math.max(1, columnCount);
        anchor = inside(anchor);
        focus = inside(focus);
        kept.removeIf(at -> !at.equals(inside(at)));
    }

    At focus() {
        return focus;
    }

    void moveTo(At at) {
        kept.clear();
        anchor = inside(at);
        focus = anchor;
    }

    void extendTo(At at) {
        focus = inside(at);
    }

    /** Keeps what is selected, and starts another rectangle. */
    void addAt(At at) {
        kept.addAll(cells());
        anchor = inside(at);
        focus = anchor;
    }

    /** Selects exactly these cells, with the focus on the first. */
    void set(List<At> cells) {
        if (!cells.isEmpty()) {
            moveTo(cells.get(0));
            kept.addAll(cells);
        }
    }

    boolean contains(At at) {
        return kept.contains(at)
                || (isBetween(at.row(), anchor.row(), focus.row())
                        && isBetween(at.column(), anchor.column(), focus.column()));
    }

    Set<At> cells() {
        Set<At> cells = new LinkedHashSet<>(kept);
        for (int row = Math.min(anchor.row(), focus.row()); row <= Math.max(anchor.row(), focus.row()); row++) {
            for (int column = Math.min(anchor.column(), focus.column());
                    column <= Math.max(anchor.column(), focus.column());
                    column++) {
                cells.add(new At(row, column));
            }
        }
        return cells;
    }

    /** The last cell of the sheet. */
    At corner() {
        return new At(rows - 1, columns - 1);
    }

    private At inside(At at) {
        return new At(Math.max(0, Math.min(rows - 1, at.row())), Math.max(0, Math.min(columns - 1, at.column())));
    }

    private static boolean isBetween(int value, int a, int b) {
        return value >= Math.min(a, b) && value <= Math.max(a, b);
    }
}
