package org.roulement.core.rules.kind;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.roulement.core.rules.primitive.TeamPrimitive;

/** A primitive on several people, and how to describe rows that miss it. */
public record TeamClause(TeamPrimitive primitive, Describer describer, int firstCell, int lastCell) {
    /** A breach, and the ranks of those whom it is about. */
    public record Blame(List<Integer> people, Breach breach) {}

    /** Called only on rows that miss the primitive. */
    @FunctionalInterface
    public interface Describer {
        List<Blame> describe(byte[][] rows);
    }

    static TeamClause of(TeamPrimitive primitive, Describer describer) {
        IntSummaryStatistics cells = new IntSummaryStatistics();
        primitive.forEachDay(cells);
        return new TeamClause(primitive, describer, cells.getMin(), cells.getMax());
    }

    public boolean touches(int first, int last) {
        return firstCell <= last && lastCell >= first;
    }
}
