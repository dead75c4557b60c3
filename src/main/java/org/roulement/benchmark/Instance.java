package org.roulement.benchmark;

import java.time.LocalDate;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** A public benchmark instance, as a unit. */
public sealed interface Instance permits Jobs, Rotation, Roster, Ward {
    /** The first Monday of every such unit. */
    LocalDate START = LocalDate.of(2027, 1, 4);

    /** Tells the format from the content. */
    static Instance read(byte[] bytes) {
        Lines lines = new Lines(bytes);
        if (lines.peek().matches("\\d+")) {
            return Rotation.read(lines);
        }
        if (lines.peek().startsWith("Type")) {
            return Jobs.read(lines);
        }
        if (lines.peek().startsWith("SCENARIO")) {
            return new WardReader(lines).read();
        }
        if (lines.peek().startsWith("SECTION_")) {
            return new RosterReader(lines).read();
        }
        throw new BadInput(Message.of("input.notInstance"));
    }
}
