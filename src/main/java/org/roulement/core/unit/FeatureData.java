package org.roulement.core.unit;

import java.util.Optional;
import org.roulement.core.base.PersonId;

/**
 * What an optional feature keeps in a unit. The core stores it and asks it these questions, and knows nothing else of
 * it.
 */
public interface FeatureData {
    /** The feature's name in files, such as {@code tasks}. */
    String feature();

    /** An empty one is not kept. */
    boolean isEmpty();

    /** Whether the feature must show, whatever its switch says. */
    boolean isInUse();

    /** Whether it uses no key that format 2 added. */
    default boolean fitsFirstFormat() {
        return true;
    }

    /** Throws {@link BadInput} for its first fault. */
    void validate(Unit unit);

    /** What is left when a person is erased. */
    FeatureData without(PersonId person);

    /** The work that it gives people beside their shifts, if any. */
    default Optional<OtherWork> work() {
        return Optional.empty();
    }
}
