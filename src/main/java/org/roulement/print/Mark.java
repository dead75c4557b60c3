package org.roulement.print;

/** Something on a page. Lengths are points, measured from the top left corner. */
sealed interface Mark {
    /** Where text sits in its box. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** A place on the page. */
    record Box(float x, float y, float width, float height) {
        Box inset(float margin) {
            return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
        }
    }

    /** How text looks. */
    record Type(float size, boolean bold, Colour colour) {}

    /** A filled box; a thin one is a line. */
    record Fill(Box box, Colour colour) implements Mark {}

    /** A small triangle in the top right corner of a box. */
    record Corner(Box box, Colour colour) implements Mark {}

    /** One line of text, centred in its box's height. It shrinks to fit the width, and is never cut. */
    record Text(Box box, String text, Type type, Align align) implements Mark {}
}
