package org.roulement.engine.sat;

import java.util.EnumMap;
import java.util.Map;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.Provision;

/** What missing rules costs in a formula: the three totals of {@link Cost}. */
public final class Costs {
    private final Map<Cost.Part, Linear> parts = new EnumMap<>(Cost.Part.class);

    public void add(Provision provision, Linear breach) {
        provision.part().ifPresent(part -> of(part).add(breach, provision.weight()));
    }

    public Linear of(Cost.Part part) {
        return parts.computeIfAbsent(part, none -> new Linear());
    }

    public Cost in(Solution solution) {
        return new Cost(
                solution.valueOf(of(Cost.Part.BREACH)),
                solution.valueOf(of(Cost.Part.PRESSING)),
                solution.valueOf(of(Cost.Part.WISHES)));
    }
}
