package org.roulement.engine;

import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;

/** The codes that a solver may give of its own accord. */
public final class Assignable {
    private Assignable() {}

    /**
     * Rest and the shifts. Work that covers no need, such as training, and a reserve, only if one of the unit's rules
     * names it.
     */
    public static long codes(Unit unit, Alphabet alphabet) {
        Set<String> named = unit.rules().stream()
                .filter(Rule::enabled)
                .flatMap(rule -> rule.codeNames().stream())
                .collect(Collectors.toSet());
        return Alphabet.only(alphabet.rest())
                | alphabet.shiftsWhere(
                        shift -> (alphabet.shift(shift).covers() && !unit.isReserve(alphabet.code(shift)))
                                || named.contains(alphabet.code(shift).value()));
    }
}
