package org.roulement.core.rules.kind;

import java.util.IntSummaryStatistics;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.work.Cycle;

/**
 * A primitive, and how to describe a row that misses it.
 *
 * @param sliding whether it is one of many overlapping windows, of which only the worst is worth reporting
 * @param phase on a cycle, the lines that it binds
 */
public record Clause(
        Primitive primitive, Describer describer, boolean sliding, Phase phase, int firstCell, int lastCell) {
    public static Clause of(Primitive primitive, Describer describer, boolean sliding, Phase phase) {
        IntSummaryStatistics cells = new IntSummaryStatistics();
        primitive.forEachDay(cells);
        return new Clause(primitive, describer, sliding, phase, cells.getMin(), cells.getMax());
    }

    /** Whether it may read one of these cells of a row. */
    public boolean touches(int first, int last) {
        return firstCell <= last && lastCell >= first;
    }
    /** Called only on rows that miss the primitive, so it may take its time. */
    @FunctionalInterface
    public interface Describer {
        Breach describe(byte[] row);
    }

    /**
     * Fixed spans, such as the law's fortnights, fall on different weeks of a cycle for people on different lines. A
     * clause binds the lines whose first week, from 0, leaves this remainder.
     */
    public record Phase(int modulus, int remainder) {
        public static final Phase EVERY_LINE = new Phase(1, 0);

        public boolean binds(Cycle cycle, int line) {
            return modulus == 1 || cycle.weekOf(line) % modulus == remainder;
        }
    }
}
