package org.roulement.ui.grid;

import org.roulement.model.Code;

/** What dragging over cells does, when it does not select them. */
sealed interface Brush {
    /** Writes a code. */
    record Paint(Code code) implements Brush {}

    /** Does what Delete does. */
    record Eraser() implements Brush {}

    /** Pins cells, or frees them. */
    record Pin() implements Brush {}
}
