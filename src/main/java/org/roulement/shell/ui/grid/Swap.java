package org.roulement.shell.ui.grid;

import java.util.Optional;
import java.util.Set;

/** The selected cells of one row, on their way to a colleague's. */
final class Swap {
    private final GridView grid;
    private final Set<At> cells;
    private final int from;
    private int to;

    private Swap(GridView grid, int row) {
        this.grid = grid;
        cells = grid.selected();
        from = row;
        to = row;
    }

    /** A drag swaps only if it starts on a selection that lies in one row. Any other selects. */
    static Optional<Swap> at(GridView grid, At at) {
        return grid.brush.get() == null
                        && grid.selection.contains(at)
                        && grid.selected().stream().allMatch(cell -> cell.row() == at.row())
                ? Optional.of(new Swap(grid, at.row()))
                : Optional.empty();
    }

    /** Returns false once the pointer has left the selected columns, which ends it. */
    boolean reach(At at) {
        grid.unfinished.clear();
        if (!cells.contains(new At(from, at.column()))) {
            return false;
        }
        to = at.row();
        for (At cell : to == from ? Set.<At>of() : cells) {
            At other = new At(to, cell.column());
            grid.unfinished.put(cell, ghost(other));
            grid.unfinished.put(other, ghost(cell));
        }
        grid.reveal(to);
        return true;
    }

    private Sheet.Cell ghost(At of) {
        return grid.sheet().cell(of).marked(false, true, false, null, Set.of());
    }

    /** Returns false if it went nowhere, and so was a click. */
    boolean drop() {
        if (to != from) {
            grid.swap(cells, to);
        }
        return to != from;
    }
}
