package org.roulement.io.pages;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Headed lists, flowed down some columns and on to further pages. A list that runs over repeats its heading. */
public final class Columns {
    private static final float GUTTER = 16;
    private static final int KEPT_TOGETHER = 3;
    private static final String INDENT = "   ";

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

    /** A line of a list. A strong one heads those below it. */
    public record Item(String text, boolean strong) {
        public static Item plain(String text) {
            return new Item(text, false);
        }
    }

    public void add(String heading, Colour colour, List<String> items) {
        addItems(heading, colour, items.stream().map(Item::plain).toList());
    }

    public void addItems(String heading, Colour colour, List<Item> items) {
        Mark.Type plain = Mark.Type.plain(size);
        List<List<String>> lines =
                items.stream().map(item -> wrapped(item.text(), plain).toList()).toList();
        float step = 1.45f * size;
        float whole = (lines.stream().mapToInt(List::size).sum() + 1.5f) * step;
        if (down > 0 && down + whole > pages.area.height()) {
            turn();
        }
        head(heading, colour);
        for (int i = 0; i < items.size(); i++) {
            boolean strong = items.get(i).strong();
            // A short item stays in one column, and a strong one with the next.
            int together = strong
                    ? KEPT_TOGETHER + 1
                    : Math.min(KEPT_TOGETHER, lines.get(i).size());
            for (String line : lines.get(i)) {
                if (down + together * step > pages.area.height()) {
                    turn();
                    head(heading, colour);
                }
                together = 1;
                marks.add(Mark.left(
                        next(step), line, strong ? new Mark.Type(0.85f * size, true, Colour.FAINT_INK) : plain));
            }
        }
        down += step;
    }

    /** What runs over is set in, so that it does not read as another item. */
    private Stream<String> wrapped(String item, Mark.Type type) {
        List<String> lines = pages.typeface.wrapped(item, type, width() - 8);
        return Stream.concat(
                Stream.of(lines.get(0)),
                lines.size() == 1
                        ? Stream.empty()
                        : pages
                                .typeface
                                .wrapped(
                                        String.join(" ", lines.subList(1, lines.size())),
                                        type,
                                        width() - 8 - pages.typeface.width(INDENT, type))
                                .stream()
                                .map(line -> INDENT + line));
    }

    private void head(String heading, Colour colour) {
        // A heading may shrink a little before it takes a second line.
        List<String> lines = pages.typeface.wrapped(heading, Mark.Type.bold(0.8f * size), width() - 8);
        float step = 1.2f * size;
        Mark.Box box = next(0.6f * size + lines.size() * step);
        marks.add(new Mark.Fill(new Mark.Box(box.x() - 4, box.y(), width(), box.height()), colour));
        for (int line = 0; line < lines.size(); line++) {
            marks.add(Mark.left(
                    box.strip(0.3f * size + line * step, step),
                    lines.get(line),
                    Mark.Type.bold(lines.size() == 1 ? size : 0.8f * size)));
        }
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
