package org.roulement.shell.ui.grid;

import org.roulement.core.base.Code;

/** What dragging over cells does, when it does not select them. */
sealed interface Brush {
    /** Writes a code. */
    record Paint(Code code) implements Brush {}

    /** Does what Delete does. */
    record Eraser() implements Brush {}
}
