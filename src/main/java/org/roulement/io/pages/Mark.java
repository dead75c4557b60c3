package org.roulement.io.pages;

import java.util.List;
import java.util.stream.Stream;

/** Something on a page. Lengths are points, measured from the top left corner. */
public sealed interface Mark {
    /** Where text sits in its box. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** A place on the page. */
    record Box(float x, float y, float width, float height) {
        public Box inset(float margin) {
            return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
        }

        /** A strip of it, so far from its top. */
        public Box strip(float down, float tall) {
            return new Box(x, y + down, width, tall);
        }

        /** A slice of it, so far from its left. */
        public Box slice(float across, float wide) {
            return new Box(x + across, y, wide, height);
        }
    }

    /** How text looks. */
    record Type(float size, boolean bold, Colour colour) {
        public static Type plain(float size) {
            return new Type(size, false, Colour.INK);
        }

        public static Type bold(float size) {
            return new Type(size, true, Colour.INK);
        }

        public static Type faint(float size) {
            return new Type(size, false, Colour.FAINT_INK);
        }
    }

    static Mark left(Box box, String text, Type type) {
        return new Text(box, text, type, Align.LEFT);
    }

    static Mark centred(Box box, String text, Type type) {
        return new Text(box, text, type, Align.CENTRE);
    }

    static Mark right(Box box, String text, Type type) {
        return new Text(box, text, type, Align.RIGHT);
    }

    static Mark across(float x, float y, float width, boolean strong) {
        float thickness = strong ? 0.7f : 0.3f;
        return new Fill(new Box(x, y - thickness / 2, width, thickness), strong ? Colour.FAINT_INK : Colour.RULE);
    }

    static Mark down(float x, float y, float height) {
        return new Fill(new Box(x - 0.25f, y, 0.5f, height), Colour.FAINT_INK);
    }

    static List<Mark> frame(Box box, Colour colour, float thickness) {
        return Stream.of(
                        new Box(box.x(), box.y(), box.width(), thickness),
                        new Box(box.x(), box.y() + box.height() - thickness, box.width(), thickness),
                        new Box(box.x(), box.y(), thickness, box.height()),
                        new Box(box.x() + box.width() - thickness, box.y(), thickness, box.height()))
                .<Mark>map(side -> new Fill(side, colour))
                .toList();
    }

    /** A filled box; a thin one is a line. */
    record Fill(Box box, Colour colour) implements Mark {}

    /** A small triangle in the top right corner of a box. */
    record Corner(Box box, Colour colour) implements Mark {}

    /** A text, centred in its box's height. It shrinks to fit the width or takes a second line, and is never cut. */
    record Text(Box box, String text, Type type, Align align) implements Mark {}
}
