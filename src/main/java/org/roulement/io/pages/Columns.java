package org.roulement.io.pages;

import java.util.List;
import java.util.function.Supplier;

/** Headed lists, flowed down some columns and on to further pages. A list that runs over repeats its heading. */
public final class Columns {
    private static final float GUTTER = 16;

    private final Pages pages;
    private final Supplier<List<Mark>> newPage;
    private final int count;
    private final float size;
    private List<Mark> marks;
    private int column;
    private float down;

    public Columns(Pages pages, int count, float size, Supplier<List<Mark>> newPage) {
        this.pages = pages;
        this.count = count;
        this.size = size;
        this.newPage = newPage;
        marks = newPage.get();
    }

    public void add(String heading, Colour colour, List<String> items) {
        Mark.Type type = Mark.Type.plain(size);
        List<String> lines = items.stream()
                .flatMap(item -> pages.typeface.wrapped(item, type, width() - 8).stream())
                .toList();
        float step = 1.45f * size;
        float whole = (lines.size() + 1.5f) * step;
        if (down > 0 && down + whole > pages.area.height()) {
            turn();
        }
        head(heading, colour);
        for (String line : lines) {
            if (down + step > pages.area.height()) {
                turn();
                head(heading, colour);
            }
            marks.add(Mark.left(next(step), line, type));
        }
        down += step;
    }

    private void head(String heading, Colour colour) {
        Mark.Box box = next(1.8f * size);
        marks.add(new Mark.Fill(new Mark.Box(box.x() - 4, box.y(), width(), box.height()), colour));
        marks.add(Mark.left(box, heading, Mark.Type.bold(size)));
        down += 3;
    }

    private float width() {
        return (pages.area.width() - (count - 1) * GUTTER) / count;
    }

    private Mark.Box next(float height) {
        down += height;
        return new Mark.Box(
                pages.area.x() + column * (width() + GUTTER) + 4, pages.area.y() + down - height, width() - 8, height);
    }

    /** Goes to the top of the next column. */
    void turn() {
        down = 0;
        column = (column + 1) % count;
        marks = column == 0 ? newPage.get() : marks;
    }

    /** The same, if that stays on the page. */
    public void spread() {
        if (column + 1 < count) {
            turn();
        }
    }
}
