package org.roulement.core.unit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Rule;

/**
 * What an optional feature keeps in a unit. The core stores it and asks it these questions, and knows nothing else of
 * it.
 */
public interface FeatureData {
    /** A unit with the data of each of its features changed. */
    static Unit mapped(Unit unit, UnaryOperator<FeatureData> change) {
        Map<String, FeatureData> all = new HashMap<>(unit.featureData());
        all.replaceAll((feature, data) -> change.apply(data));
        return unit.edit().featureData(all).build();
    }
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

    /** What it becomes when a shift, a rest or an absence is given another code. */
    default FeatureData recoded(Code from, Code to) {
        return this;
    }

    /** What it becomes when a cycle or a group that rules name is renamed, if it holds rules of its own. */
    default FeatureData withRules(UnaryOperator<Rule> renamed) {
        return this;
    }

    /** The work that it gives people beside their shifts, if any. */
    default Optional<OtherWork> work() {
        return Optional.empty();
    }
}
