package org.roulement.shell.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.Code;

/** What a grid asks of the screen that it is on. */
public interface GridModel {
    /** The codes that may be typed or painted. With an on-call among them, so may D+AST; with an absence, D/CA. */
    List<Code> codes();

    Code codeAt(At at);

    /** A cell in full sentences, for the inspector and for screen readers. */
    String describe(At at);

    /** Sets cells, as one undo step. */
    void write(Map<At, Code> codes);

    /** Sets cells that are pasted or swapped, which keep nothing of what they held. */
    default void replace(Map<At, Code> codes) {
        write(codes);
    }

    /** What Delete does, as one undo step. */
    void erase(Set<At> cells);

    /** Pins cells, or frees them if all are pinned, as one undo step. */
    void pin(Set<At> cells);

    /** Whether a cell may change places with a colleague's. An absence is someone's own. */
    default boolean swaps(At at) {
        return true;
    }

    /** Whether typing runs on from the end of one row to the start of the next. */
    boolean rowsFollowOn();

    /** The one code that the rules leave for a cell, if it holds another. */
    default Optional<Code> onlyChoice(At at) {
        return Optional.empty();
    }
}
