package org.roulement.setup.overlap;

import org.roulement.core.rules.Provision;

/**
 * How a rule stands to another in force.
 *
 * @param code for {@link Kind#RULES_OUT}, what can no longer be worked; else empty
 */
public record Overlap(Kind kind, Provision other, String code) {
    /** The ways in which two rules overlap. */
    public enum Kind {
        /** Whatever keeps the other keeps this one. */
        REPEATS,
        /** Nobody can keep both. */
        CONTRADICTS,
        /** Both can only be kept by never working something that each allows alone. */
        RULES_OUT
    }
}
