package org.roulement.io.store;

import java.time.Instant;
import java.util.UUID;
import org.roulement.core.unit.Unit;

/**
 * One edit on its way to a file.
 *
 * @param unit the unit that it leaves
 * @param stamp what the file is marked with once it holds this step
 */
public record Step(Unit unit, Kind kind, Instant at, String stamp) {
    /** What sort of edit it is. */
    public enum Kind {
        EDIT,
        /** It replaces much of the unit, so a backup comes first. */
        OVERHAUL,
        /** It takes the last entry off the history. */
        UNDO
    }

    public static Step now(Unit unit, Kind kind) {
        return new Step(unit, kind, Instant.now(), UUID.randomUUID().toString());
    }
}
