package org.roulement.staffing.paper;

import java.util.List;
import java.util.function.Supplier;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;

/** Strips one below the other, on as many pages as they take. */
final class Flow {
    private final Pages pages;
    private final Supplier<List<Mark>> newPage;
    private List<Mark> marks;
    private float down;

    Flow(Pages pages, Supplier<List<Mark>> newPage) {
        this.pages = pages;
        this.newPage = newPage;
        marks = newPage.get();
    }

    /** The next strip, on a new page if this one has no room for it. */
    Mark.Box take(float height) {
        if (down + height > pages.area.height()) {
            marks = newPage.get();
            down = 0;
        }
        down += height;
        return pages.area.strip(down - height, height);
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void paragraph(String text, Mark.Type type) {
        for (String line : pages.typeface.wrapped(text, type, pages.area.width())) {
            Mark.Box box = take(1.5f * type.size());
            add(Mark.left(box, line, type));
        }
    }
}
