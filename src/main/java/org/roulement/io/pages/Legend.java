package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the codes and shades of a page mean, flowed into as many lines as it takes. */
public final class Legend {
    private static final float LINE = 13;
    private static final float SAMPLE = 20;
    private static final Mark.Type TYPE = new Mark.Type(7.5f, false, Colour.INK);

    private final Typeface typeface;
    private final float width;
    private final List<Entry> entries = new ArrayList<>();
    private float nextX;
    private int line;

    private record Entry(float x, int line, float width, String text, Function<Mark.Box, List<Mark>> sample) {}

    public Legend(Typeface typeface, float width) {
        this.typeface = typeface;
        this.width = width;
    }

    public void add(String text, Function<Mark.Box, List<Mark>> sample) {

        float needed = Math.min(width, SAMPLE + 4 + typeface.width(text, TYPE));
        if (nextX + needed > width) {
            nextX = 0;
            line++;
        }
        entries.add(new Entry(nextX, line, needed, text, sample));
        nextX += needed + 12;
    }

    public float height() {
        return (line + 1) * LINE;
    }

    public List<Mark> marks(float left, float top) {
        List<Mark> marks = new ArrayList<>();
        for (Entry entry : entries) {
            float y = top + entry.line() * LINE;
            marks.addAll(entry.sample().apply(new Mark.Box(left + entry.x(), y, SAMPLE, 10)));
            marks.add(new Mark.Text(
                    new Mark.Box(left + entry.x() + SAMPLE + 4, y, entry.width() - SAMPLE - 3, 10),
                    entry.text(),
                    TYPE,
                    Mark.Align.LEFT));
        }
        return marks;
    }
}
