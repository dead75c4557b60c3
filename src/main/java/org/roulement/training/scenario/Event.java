package org.roulement.training.scenario;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;

/**
 * One thing that happens in a scenario. None names a cycle or a shift: it names a colleague whose days to take, so that
 * cycles can be renamed, redrawn and removed without it.
 */
public sealed interface Event permits PersonEvent, Arrival, PostChange, OtherWeights {
    Unit applied(Unit unit, Words words);

    String described(Words words, Unit unit);

    void validate(String place, Unit unit);

    /** What is left of it when a person is erased. */
    default Optional<Event> without(PersonId erased) {
        return Optional.of(this);
    }

    /** What is left of it when a post gets a new code, or goes with none. */
    default Optional<Event> recoded(String from, @Nullable String to) {
        return Optional.of(this);
    }
}
