package org.roulement.core.base;

/** Identifies a person for good, whatever becomes of their name. */
public record PersonId(String value) {
    @Override
    public String toString() {
        return value;
    }
}
