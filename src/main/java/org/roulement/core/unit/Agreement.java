package org.roulement.core.unit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.team.Accounting;

/** A law as a hospital applies it, with its way of counting: what one unit can hand to another. */
public record Agreement(String name, String law, List<LawValue> lawValues, Accounting accounting) {
    /** Of a unit that has a law. */
    public static Agreement of(Unit unit, String name) {
        return new Agreement(name, requireNonNull(unit.law()), unit.lawValues(), unit.accounting());
    }
}
