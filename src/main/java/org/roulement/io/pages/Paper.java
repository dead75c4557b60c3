package org.roulement.io.pages;

/** A sheet of paper, always in landscape. */
public record Paper(boolean a3, boolean grey) {
    public static final Paper A4 = new Paper(false, false);

    float width() {
        return a3 ? 1190.55f : 841.89f;
    }

    float height() {
        return a3 ? 841.89f : 595.28f;
    }

    /** How much larger than on A4 things may grow. */
    public float scale() {
        return a3 ? 1.35f : 1;
    }
}
