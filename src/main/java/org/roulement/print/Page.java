package org.roulement.print;

import java.util.List;

/** One A4 landscape page. */
record Page(List<Mark> marks) {
    static final float WIDTH = 841.89f;
    static final float HEIGHT = 595.28f;
}
