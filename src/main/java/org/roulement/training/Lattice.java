package org.roulement.training;

import java.util.List;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;

/** Rows of one height, each with a name and then equal columns. */
final class Lattice {
    final int columns;
    final float row;
    private final Mark.Box area;
    private final float size;
    private final float names;

    Lattice(Pages pages, float size, int columns, float row) {
        this.size = size;
        this.columns = columns;
        this.row = row;
        area = pages.area;
        names = Math.max(12 * size, pages.namesWidth());
    }

    Mark.Box cells(int line, int column, int count) {
        float width = (area.width() - names) / columns;
        return new Mark.Box(area.x() + names + column * width, area.y() + line * row, count * width, row);
    }

    void name(List<Mark> marks, int line, String name, boolean strong) {
        float y = area.y() + line * row;
        marks.add(Mark.across(area.x(), y, area.width(), strong));
        marks.add(Mark.left(
                new Mark.Box(area.x(), y, names - 4, row),
                name,
                strong ? Mark.Type.bold(size) : Mark.Type.plain(size)));
    }
}
