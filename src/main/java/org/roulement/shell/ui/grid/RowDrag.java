package org.roulement.shell.ui.grid;

import java.util.Optional;

/** A row's head or one of its tags, on its way to another row. */
final class RowDrag {
    private static final int NO_TAG = -1;

    private final GridView grid;
    private final int from;
    private final int tag;
    private int to;
    private int onto = NO_TAG;

    private RowDrag(GridView grid, int from, int tag) {
        this.grid = grid;
        this.from = from;
        this.tag = tag;
        to = from;
    }

    /** What there is to drag at a point, if anything. */
    static Optional<RowDrag> at(GridView grid, double x, double y) {
        Geometry geometry = grid.geometry();
        if (grid.rowMoves == null || grid.sheet().isEmpty() || !geometry.isOverRows(y)) {
            return Optional.empty();
        }
        int row = geometry.nearest(x, y).row();
        int tag = tagAt(grid, row, x);
        return x < geometry.left || tag != NO_TAG ? Optional.of(new RowDrag(grid, row, tag)) : Optional.empty();
    }

    private static int tagAt(GridView grid, int row, double x) {
        Geometry geometry = grid.geometry();
        int tag = (int) Math.floor((x - geometry.tagsLeft) / geometry.tagWidth);
        return tag >= 0 && tag < grid.sheet().rows().get(row).tags().size() ? tag : NO_TAG;
    }

    void reach(double x, double y) {
        to = grid.geometry().nearest(x, y).row();
        onto = tag == NO_TAG ? NO_TAG : tagAt(grid, to, x);
        grid.reveal(to);
    }

    void drop(RowMoves moves) {
        if (to == from) {
            return;
        }
        if (tag == NO_TAG) {
            moves.moveRow(from, to);
        } else if (onto == NO_TAG) {
            moves.moveTag(from, tag, to);
        } else {
            moves.swapTags(from, tag, to, onto);
        }
    }

    /** Shows where it would land: between two rows, on a row, or on the tag that it would change places with. */
    void paint(Pen pen, Inks inks, Geometry at) {
        if (to == from) {
            return;
        }
        if (tag == NO_TAG) {
            pen.fill(inks.accent(), 0, at.y(to > from ? to + 1 : to) - 1, at.outerRight(), 3);
        } else if (onto == NO_TAG) {
            pen.outline(inks.accent(), true, 0, at.y(to), at.outerRight(), at.rowHeight + 1);
        } else {
            pen.outline(inks.accent(), true, at.tagsLeft + onto * at.tagWidth, at.y(to), at.tagWidth, at.rowHeight + 1);
        }
    }
}
