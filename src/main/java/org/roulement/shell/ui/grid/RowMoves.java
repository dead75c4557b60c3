package org.roulement.shell.ui.grid;

/** What dragging does on a grid whose rows, and the tags beside them, can change places. */
public interface RowMoves {
    void moveRow(int from, int to);

    void moveTag(int row, int tag, int toRow);

    void swapTags(int row, int tag, int otherRow, int otherTag);
}
